/** The mixed model for repeated measures by restricted maximum likelihood. */
@NullMarked
package dev.lacuna.engine.fit.reml;

import org.jspecify.annotations.NullMarked;
