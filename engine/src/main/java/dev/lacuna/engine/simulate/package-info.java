/** Draws trials from a stated population, and measures how a method performs over many of them. */
@NullMarked
package dev.lacuna.engine.simulate;

import org.jspecify.annotations.NullMarked;
