/** Fits that models and analyses share. */
@NullMarked
package dev.lacuna.engine.fit;

import org.jspecify.annotations.NullMarked;
