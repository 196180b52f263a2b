/** Crossover trials with several responses (after Pareek, Das and Mukhopadhyay). */
@NullMarked
package dev.lacuna.engine.model.crossover;

import org.jspecify.annotations.NullMarked;
