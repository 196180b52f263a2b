/** The sections of the report that every family has. */
@NullMarked
package dev.lacuna.report.section;

import org.jspecify.annotations.NullMarked;
