/** Reads and writes plans. */
@NullMarked
package dev.lacuna.io.plan;

import org.jspecify.annotations.NullMarked;
