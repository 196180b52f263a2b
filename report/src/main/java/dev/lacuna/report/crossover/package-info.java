/** The report's sections on a crossover trial. */
@NullMarked
package dev.lacuna.report.crossover;

import org.jspecify.annotations.NullMarked;
