/** The report's section on skewness and heavy tails. */
@NullMarked
package dev.lacuna.report.skewt;

import org.jspecify.annotations.NullMarked;
