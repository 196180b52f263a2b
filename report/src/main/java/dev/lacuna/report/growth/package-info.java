/** The report's sections on growth curves and on dropout. */
@NullMarked
package dev.lacuna.report.growth;

import org.jspecify.annotations.NullMarked;
