/** The causal model, between jump to reference and copy increments. */
@NullMarked
package dev.lacuna.engine.strategy.causal;

import org.jspecify.annotations.NullMarked;
