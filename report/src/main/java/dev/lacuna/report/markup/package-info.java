/** HTML and SVG in which text stays text, and numbers as a reader wants them. */
@NullMarked
package dev.lacuna.report.markup;

import org.jspecify.annotations.NullMarked;
