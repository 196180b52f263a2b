/** Copy increments in reference. */
@NullMarked
package dev.lacuna.engine.strategy.cir;

import org.jspecify.annotations.NullMarked;
