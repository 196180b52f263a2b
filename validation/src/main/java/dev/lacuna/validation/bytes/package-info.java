/** Whether other JVMs give the same bytes. */
@NullMarked
package dev.lacuna.validation.bytes;

import org.jspecify.annotations.NullMarked;
