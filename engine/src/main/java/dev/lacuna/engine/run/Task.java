package dev.lacuna.engine.run;

/**
 * Work for one sampler: a chain, or a block of resamples.
 *
 * @param number counts from 0 through all rounds of a study
 * @param batches how many batches it yields
 */
public record Task(int number, int batches) {}
