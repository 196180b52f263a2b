package dev.lacuna.engine.run;

import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Resampled;
import dev.lacuna.engine.pool.Rubin;
import dev.lacuna.engine.pool.Spread;
import dev.lacuna.engine.results.Estimate;
import java.util.Objects;

/** How the draws of an inference method become an estimate and its variance. */
enum Procedure {
    /** No draws: the model gives the estimates. */
    DIRECT,
    RUBIN,
    JACKKNIFE,
    BOOTSTRAP,
    BOOTSTRAP_ML;

    static Procedure of(Inference inference) {
        return switch (inference.method()) {
            case BAYES, APPROXIMATE_BAYES -> RUBIN;
            case BOOTSTRAP_ML -> BOOTSTRAP_ML;
            case CONDITIONAL_MEAN -> inference.resampling() == Inference.Resampling.BOOTSTRAP ? BOOTSTRAP : JACKKNIFE;
            case LIKELIHOOD, MCEM -> DIRECT;
        };
    }

    /** Whether the result depends on the seed. */
    boolean isRandom() {
        return this != DIRECT && this != JACKKNIFE;
    }

    /** If so, the first draw is the fit to the trial itself, and gives the estimate. */
    boolean imputesMeans() {
        return this == JACKKNIFE || this == BOOTSTRAP;
    }

    /** Whether a draw completes its own resample, rather than the trial. */
    boolean analysesResamples() {
        return imputesMeans() || this == BOOTSTRAP_ML;
    }

    /** Imputations from each draw. Von Hippel and Bartlett (2021) recommend two. */
    int repeats() {
        return this == BOOTSTRAP_ML ? 2 : 1;
    }

    Pooled pool(Spread spread, double completeDf, Inference inference) {
        return switch (this) {
            case RUBIN -> Rubin.pool(spread, completeDf, Objects.requireNonNull(inference.df()));
            case JACKKNIFE -> Resampled.jackknife(spread);
            case BOOTSTRAP -> Resampled.bootstrap(spread);
            case BOOTSTRAP_ML -> Resampled.vonHippelBartlett(spread, repeats());
            case DIRECT -> throw new IllegalStateException("There is nothing to pool");
        };
    }

    Estimate.Variance variance() {
        return switch (this) {
            case RUBIN -> Estimate.Variance.RUBIN;
            case JACKKNIFE -> Estimate.Variance.JACKKNIFE;
            case BOOTSTRAP -> Estimate.Variance.BOOTSTRAP;
            case BOOTSTRAP_ML -> Estimate.Variance.VON_HIPPEL_BARTLETT;
            case DIRECT -> Estimate.Variance.MODEL;
        };
    }
}
