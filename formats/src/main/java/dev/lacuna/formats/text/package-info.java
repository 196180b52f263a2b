/** How numbers, labels, choices and faults are spelled, in every format alike. */
@NullMarked
package dev.lacuna.formats.text;

import org.jspecify.annotations.NullMarked;
