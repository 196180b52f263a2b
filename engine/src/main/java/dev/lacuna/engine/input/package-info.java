/** Faults, refusals and limits. */
@NullMarked
package dev.lacuna.engine.input;

import org.jspecify.annotations.NullMarked;
