/** Modified copy reference. */
@NullMarked
package dev.lacuna.engine.strategy.mcr;

import org.jspecify.annotations.NullMarked;
