/** Turns rows into a trial, finding every fault on the way. */
@NullMarked
package dev.lacuna.formats.data;

import org.jspecify.annotations.NullMarked;
