/** Results and summaries for a terminal. */
@NullMarked
package dev.lacuna.report.terminal;

import org.jspecify.annotations.NullMarked;
