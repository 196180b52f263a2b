/** HTML and SVG in which text stays text, and numbers as a reader wants them. */
@NullMarked
package dev.lacuna.formats.report.markup;

import org.jspecify.annotations.NullMarked;
