/** Binary and ordinal outcomes: the multivariate probit model. */
@NullMarked
package dev.lacuna.engine.family.probit;

import org.jspecify.annotations.NullMarked;
