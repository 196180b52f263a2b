/** Reproducible random numbers. */
@NullMarked
package dev.lacuna.engine.random;

import org.jspecify.annotations.NullMarked;
