/** A plan and its files in; a validated study out. */
@NullMarked
package dev.lacuna.io.intake;

import org.jspecify.annotations.NullMarked;
