package dev.lacuna.engine.run;

/**
 * A piece of one task's output: draws from the sampler, or what imputation made of them. Only the study that made
 * the values knows what they mean, and it makes the same ones every time.
 *
 * @param index counts from 0 within the task
 */
public record Batch(int task, int index, double[] values) {}
