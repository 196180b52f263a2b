/** Turns rows into a trial, finding every fault on the way. */
@NullMarked
package dev.lacuna.io.data;

import org.jspecify.annotations.NullMarked;
