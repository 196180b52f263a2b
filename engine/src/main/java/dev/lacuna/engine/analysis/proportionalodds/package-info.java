/** Proportional-odds regression at each visit. */
@NullMarked
package dev.lacuna.engine.analysis.proportionalodds;

import org.jspecify.annotations.NullMarked;
