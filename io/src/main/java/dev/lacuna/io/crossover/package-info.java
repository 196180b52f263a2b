/** The table of a crossover trial. */
@NullMarked
package dev.lacuna.io.crossover;

import org.jspecify.annotations.NullMarked;
