/** Last mean carried forward. */
@NullMarked
package dev.lacuna.engine.strategy.lmcf;

import org.jspecify.annotations.NullMarked;
