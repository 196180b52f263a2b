package dev.lacuna.engine.results;

import dev.lacuna.engine.plan.Covariance;
import org.jspecify.annotations.Nullable;

/**
 * What was fitted, and how well.
 *
 * @param observed the count of outcome values in the trial
 * @param imputations how many were made, or how many resamples; 0 for a method without any
 * @param covariance the structure that was fitted
 */
public record FitSummary(
        int subjects,
        int observed,
        int imputations,
        @Nullable Covariance covariance,
        double logLikelihood,
        double aic,
        double bic,
        double dic,
        double rmse) {}
