/** Runs chains and streams their draws. Keeps no state. */
@NullMarked
package dev.lacuna.sampler;

import org.jspecify.annotations.NullMarked;
