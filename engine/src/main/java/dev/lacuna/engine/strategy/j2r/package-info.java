/** Jump to reference. */
@NullMarked
package dev.lacuna.engine.strategy.j2r;

import org.jspecify.annotations.NullMarked;
