/** Bayesian multiple imputation, from Markov chains. */
@NullMarked
package dev.lacuna.engine.method.bayes;

import org.jspecify.annotations.NullMarked;
