/** The report: one HTML file for people to read. */
@NullMarked
package dev.lacuna.report;

import org.jspecify.annotations.NullMarked;
