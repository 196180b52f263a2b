/** A plan as it is stated, and the keys that several components share. */
@NullMarked
package dev.lacuna.engine.plan;

import org.jspecify.annotations.NullMarked;
