/** Each method's results on fixed trials, against those of other software. */
@NullMarked
package dev.lacuna.validation.methods;

import org.jspecify.annotations.NullMarked;
