/** The multivariate normal as sequential regressions. */
@NullMarked
package dev.lacuna.engine.family.sequential;

import org.jspecify.annotations.NullMarked;
