/** What the readers of a design's sections share. */
@NullMarked
package dev.lacuna.simulation.keys;

import org.jspecify.annotations.NullMarked;
