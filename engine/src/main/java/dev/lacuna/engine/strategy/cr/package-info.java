/** Copy reference. */
@NullMarked
package dev.lacuna.engine.strategy.cr;

import org.jspecify.annotations.NullMarked;
