/** A first plan, guessed from a data file. */
@NullMarked
package dev.lacuna.formats.draft;

import org.jspecify.annotations.NullMarked;
