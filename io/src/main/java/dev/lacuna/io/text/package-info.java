/** Text in files: code pages, numbers, CSV cells and lists of faults. */
@NullMarked
package dev.lacuna.io.text;

import org.jspecify.annotations.NullMarked;
