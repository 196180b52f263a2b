/** A plan and its files in; a validated study out. */
@NullMarked
package dev.lacuna.formats;

import org.jspecify.annotations.NullMarked;
