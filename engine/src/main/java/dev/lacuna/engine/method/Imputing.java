package dev.lacuna.engine.method;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Spread;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.trial.Trial;
import java.util.Optional;

/** A procedure whose draws complete the data. Each completed data set is analysed, and it pools the results. */
public non-sealed interface Imputing extends Procedure {
    @Override
    ImputationModel model();

    /** How many imputations, or resamples. */
    Imputations imputations();

    long seed();

    /** Present if the draws come from Markov chains, each of which is then a task. */
    default Optional<ChainSettings> chains() {
        return Optional.empty();
    }

    /** @param fitted with only the outcomes that the fit may use */
    Sampler sampler(Trial fitted, Analysis analysis);

    /** Present if each draw completes its own resample, rather than the trial. It is then a {@link RefitDraw}. */
    default Optional<Resamples> analysedSamples() {
        return Optional.empty();
    }

    /** Whether it imputes conditional means. If so, the first draw is the trial's own fit, and gives the estimate. */
    default boolean imputesMeans() {
        return false;
    }

    /** Whether each draw is imputed twice. A pair is then the mean of its two estimates, and their variance. */
    default boolean imputesTwice() {
        return false;
    }

    Pooled pool(Spread spread, double completeDf);

    Estimate.Variance variance();

    /** A sentence on what to do if pooling gives no variance. */
    default Optional<String> remedyForNoVariance() {
        return Optional.empty();
    }

    default Optional<String> describePrior() {
        return Optional.empty();
    }

    /**
     * To follow the method's title and a colon.
     *
     * @param made how many imputations or resamples there were in the end
     */
    String describe(int made);

    String describeVariance();
}
