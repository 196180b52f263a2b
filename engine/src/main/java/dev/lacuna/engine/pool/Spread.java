package dev.lacuna.engine.pool;

/**
 * All that a pooling rule needs to know of one quantity.
 *
 * @param between the variance of the estimates
 * @param within the mean of their variances
 * @param original the estimate from the trial itself, where the others are from resamples
 */
public record Spread(long count, double mean, double between, double within, double original) {}
