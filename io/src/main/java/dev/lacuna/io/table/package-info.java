/** Data files as streams of rows, whatever their format. */
@NullMarked
package dev.lacuna.io.table;

import org.jspecify.annotations.NullMarked;
