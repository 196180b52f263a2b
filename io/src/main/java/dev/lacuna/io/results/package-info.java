/** The result files that programs read. */
@NullMarked
package dev.lacuna.io.results;

import org.jspecify.annotations.NullMarked;
