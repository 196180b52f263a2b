package dev.lacuna.engine.results;

import org.jspecify.annotations.Nullable;

/**
 * One pooled quantity at one visit under one scenario. A one-sided interval has an infinite end, and a normal
 * interval infinite df.
 *
 * @param versus the arm that a contrast is against; null for a mean
 * @param mcse the Monte Carlo error of the estimate
 * @param fmi the fraction of missing information
 */
public record Estimate(
        String scenario,
        String visit,
        Kind kind,
        String arm,
        @Nullable String versus,
        double estimate,
        double se,
        double df,
        double lower,
        double upper,
        double p,
        Variance variance,
        double mcse,
        double fmi) {

    /** What is estimated. */
    public enum Kind {
        DIFFERENCE,
        MEAN,
        LOG_ODDS_RATIO
    }

    /** Where the standard error comes from. */
    public enum Variance {
        RUBIN,
        JACKKNIFE,
        BOOTSTRAP,
        VON_HIPPEL_BARTLETT,
        /** The model's own, as if its covariance were known. */
        MODEL,
        KENWARD_ROGER
    }
}
