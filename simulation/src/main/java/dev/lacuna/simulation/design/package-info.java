/** Reads the design of a simulation, and writes its trials. */
@NullMarked
package dev.lacuna.simulation.design;

import org.jspecify.annotations.NullMarked;
