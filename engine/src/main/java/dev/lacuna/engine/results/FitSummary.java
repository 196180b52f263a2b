package dev.lacuna.engine.results;

/**
 * What was fitted, and how well.
 *
 * @param observed the count of outcome values in the trial
 */
public record FitSummary(int subjects, int observed, double logLikelihood, double aic, double bic, double dic) {}
