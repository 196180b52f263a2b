/** Type I error and coverage in repeated trials. */
@NullMarked
package dev.lacuna.validation.trials;

import org.jspecify.annotations.NullMarked;
