/** Strategies and deltas, applied to a draw. */
@NullMarked
package dev.lacuna.engine.impute;

import org.jspecify.annotations.NullMarked;
