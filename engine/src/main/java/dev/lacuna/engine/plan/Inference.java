package dev.lacuna.engine.plan;

import org.jspecify.annotations.Nullable;

/**
 * How uncertainty is carried into the result.
 *
 * @param thin iterations from one imputation to the next
 * @param iterations at least this many after burn-in, over all chains
 */
public record Inference(
        Method method,
        @Nullable Imputations imputations,
        long seed,
        @Nullable Integer chains,
        @Nullable Integer burnIn,
        @Nullable Integer thin,
        @Nullable Long iterations,
        @Nullable Sampler sampler,
        @Nullable Resampling resampling,
        @Nullable Df df) {

    public static final long DEFAULT_SEED = 1;

    /** Where the draws come from. */
    public enum Method {
        BAYES,
        APPROXIMATE_BAYES,
        BOOTSTRAP_ML,
        CONDITIONAL_MEAN,
        LIKELIHOOD,
        MCEM
    }

    /** Monotone or full data augmentation; for the probit model also three ways to accept its proposals. */
    public enum Sampler {
        MDA,
        FDA,
        JOINT,
        SEQUENTIAL,
        MARGINAL
    }

    /** What gives conditional mean imputation its standard errors. */
    public enum Resampling {
        JACKKNIFE,
        BOOTSTRAP
    }

    /** The rule for degrees of freedom: two for imputation, and two for likelihood. */
    public enum Df {
        BARNARD_RUBIN,
        RUBIN,
        KENWARD_ROGER,
        SATTERTHWAITE
    }
}
