/** How numbers, labels and choices are spelled, in messages and reports alike. */
@NullMarked
package dev.lacuna.engine.text;

import org.jspecify.annotations.NullMarked;
