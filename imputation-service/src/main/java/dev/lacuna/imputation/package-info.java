/** Imputes and analyses each batch of draws under every scenario. Keeps no state. */
@NullMarked
package dev.lacuna.imputation;

import org.jspecify.annotations.NullMarked;
