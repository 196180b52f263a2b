/** Crossover trials with several responses (after Pareek, Das and Mukhopadhyay). */
@NullMarked
package dev.lacuna.engine.family.crossover;

import org.jspecify.annotations.NullMarked;
