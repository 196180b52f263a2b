/** Binary and ordinal outcomes: the multivariate probit model. */
@NullMarked
package dev.lacuna.engine.model.probit;

import org.jspecify.annotations.NullMarked;
