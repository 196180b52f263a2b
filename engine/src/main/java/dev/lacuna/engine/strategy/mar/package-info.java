/** Missing at random. */
@NullMarked
package dev.lacuna.engine.strategy.mar;

import org.jspecify.annotations.NullMarked;
