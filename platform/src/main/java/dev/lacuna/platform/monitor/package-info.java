/** Traces, the context of log lines, and what all metrics share. Nothing here may see a patient value. */
@NullMarked
package dev.lacuna.platform.monitor;

import org.jspecify.annotations.NullMarked;
