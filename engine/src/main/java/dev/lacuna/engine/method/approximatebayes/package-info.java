/** Multiple imputation from fits to bootstrap samples. */
@NullMarked
package dev.lacuna.engine.method.approximatebayes;

import org.jspecify.annotations.NullMarked;
