/** report.html: one class for each section. */
@NullMarked
package dev.lacuna.formats.report;

import org.jspecify.annotations.NullMarked;
