/** Markov chains and their summaries. */
@NullMarked
package dev.lacuna.engine.mcmc;

import org.jspecify.annotations.NullMarked;
