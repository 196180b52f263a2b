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
        @Nullable Integer imputations,
        long seed,
        @Nullable Integer chains,
        @Nullable Integer burnIn,
        @Nullable Integer thin,
        @Nullable Long iterations,
        @Nullable Sampler sampler,
        @Nullable Df df) {

    /** Where the draws come from. */
    public enum Method {
        BAYES
    }

    /** Monotone or full data augmentation. */
    public enum Sampler {
        MDA,
        FDA
    }

    /** The rule for degrees of freedom. */
    public enum Df {
        BARNARD_RUBIN,
        RUBIN
    }
}
