/** Extended copy reference. */
@NullMarked
package dev.lacuna.engine.strategy.ecr;

import org.jspecify.annotations.NullMarked;
