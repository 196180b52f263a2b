/** Inline SVG plots that need no colour. They know nothing of trials. */
@NullMarked
package dev.lacuna.report.plot;

import org.jspecify.annotations.NullMarked;
