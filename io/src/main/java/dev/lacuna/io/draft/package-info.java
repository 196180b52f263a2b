/** A first plan, guessed from a data file. */
@NullMarked
package dev.lacuna.io.draft;

import org.jspecify.annotations.NullMarked;
