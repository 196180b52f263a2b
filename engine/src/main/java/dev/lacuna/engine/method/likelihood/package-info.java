/** Inference from the likelihood of the observed data. */
@NullMarked
package dev.lacuna.engine.method.likelihood;

import org.jspecify.annotations.NullMarked;
