/** Bootstrapped maximum likelihood imputation. */
@NullMarked
package dev.lacuna.engine.method.bootstrapml;

import org.jspecify.annotations.NullMarked;
