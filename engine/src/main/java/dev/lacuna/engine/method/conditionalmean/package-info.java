/** Conditional mean imputation, with the jackknife or the bootstrap. */
@NullMarked
package dev.lacuna.engine.method.conditionalmean;

import org.jspecify.annotations.NullMarked;
