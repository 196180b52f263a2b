/** Reads and writes plans. */
@NullMarked
package dev.lacuna.formats.plan;

import org.jspecify.annotations.NullMarked;
