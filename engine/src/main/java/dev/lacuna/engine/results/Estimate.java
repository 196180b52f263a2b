package dev.lacuna.engine.results;

import java.util.Locale;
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

    /** The visit of an estimate that is of the whole trial. */
    public static final String NO_ONE_VISIT = "all";

    /** What is estimated. */
    public enum Kind {
        DIFFERENCE("Difference", false),
        MEAN("Mean", false),
        LOG_ODDS_RATIO("Odds ratio", true);

        private final String measure;
        private final boolean isLogarithm;

        Kind(String measure, boolean isLogarithm) {
            this.measure = measure;
            this.isLogarithm = isLogarithm;
        }

        /** What a reader is shown. */
        public String measure() {
            return measure;
        }

        /** Whether it is estimated and pooled as the logarithm of its measure. */
        public boolean isLogarithm() {
            return isLogarithm;
        }

        /** What is estimated, such as {@code Log odds ratio}. */
        public String title() {
            return isLogarithm ? "Log " + measure.toLowerCase(Locale.ROOT) : measure;
        }
    }

    /** Where the standard error comes from. */
    public enum Variance {
        RUBIN("by Rubin's rules"),
        JACKKNIFE("by the jackknife"),
        BOOTSTRAP("by the bootstrap"),
        VON_HIPPEL_BARTLETT("by von Hippel and Bartlett's rules"),
        /** The model's own, as if its covariance were known. */
        MODEL("from the model"),
        KENWARD_ROGER("by Kenward and Roger's adjustment");

        private final String source;

        Variance(String source) {
            this.source = source;
        }

        /** To follow "variance". */
        public String source() {
            return source;
        }
    }
}
