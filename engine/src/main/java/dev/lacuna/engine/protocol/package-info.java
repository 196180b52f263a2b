/** A plan resolved against a trial: its defaults filled in, its faults found, and its words. */
@NullMarked
package dev.lacuna.engine.protocol;

import org.jspecify.annotations.NullMarked;
