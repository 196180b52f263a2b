/** Simulated crossover trials. */
@NullMarked
package dev.lacuna.simulation.crossover;

import org.jspecify.annotations.NullMarked;
