/** Awkward trials, in which tests and intervals must keep their level unless the run warns. */
@NullMarked
package dev.lacuna.validation.gallery;

import org.jspecify.annotations.NullMarked;
