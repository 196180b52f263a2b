/** The multivariate normal as sequential regressions. */
@NullMarked
package dev.lacuna.engine.model.sequential;

import org.jspecify.annotations.NullMarked;
