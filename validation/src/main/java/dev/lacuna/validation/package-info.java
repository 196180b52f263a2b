/** Runs the parts of the validation, and writes its report. */
@NullMarked
package dev.lacuna.validation;

import org.jspecify.annotations.NullMarked;
