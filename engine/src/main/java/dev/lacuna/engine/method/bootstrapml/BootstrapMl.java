package dev.lacuna.engine.method.bootstrapml;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.family.RefittedFamily;
import dev.lacuna.engine.family.RefittedModel;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.method.InferenceMethod;
import dev.lacuna.engine.method.Procedure;
import dev.lacuna.engine.method.Resamples;
import dev.lacuna.engine.method.Sampler;
import dev.lacuna.engine.method.refit.Bootstrap;
import dev.lacuna.engine.method.refit.RefitSampler;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Resampled;
import dev.lacuna.engine.pool.Spread;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/** Each bootstrap sample is fitted, and imputed twice, as von Hippel and Bartlett (2021) recommend. */
public final class BootstrapMl implements InferenceMethod {
    private static final int REPEATS = 2;

    @Override
    public String name() {
        return "bootstrap-ml";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(InferenceKeys.IMPUTATIONS, InferenceKeys.SEED);
    }

    @Override
    public boolean serves(ModelFamily family) {
        return family instanceof RefittedFamily;
    }

    @Override
    public String title() {
        return "Bootstrapped maximum likelihood imputation";
    }

    @Override
    public Procedure resolve(ModelFamily family, Claims keys, Trial trial) {
        RefittedModel model = ((RefittedFamily) family).refitted(keys, trial);
        Imputations imputations =
                keys.get(InferenceKeys.IMPUTATIONS, new Imputations.Count(model.defaultImputations()));
        if (imputations.most() % REPEATS != 0 || imputations.most() < 2 * REPEATS) {
            keys.refuse(
                    InferenceKeys.IMPUTATIONS,
                    "bootstrap-ml imputes each sample twice, so inference.imputations must be even and at least 4.");
        }
        long seed = keys.get(InferenceKeys.SEED);
        return new Refitting(model, imputations, seed, new Bootstrap(trial, seed, false), keys.edition());
    }

    private record Refitting(
            RefittedModel model, Imputations imputations, long seed, Resamples samples, Edition edition)
            implements Imputing {
        @Override
        public Sampler sampler(Trial fitted, Analysis analysis) {
            return new RefitSampler(model, fitted, samples, Optional.of(analysis), seed, edition);
        }

        @Override
        public Optional<Resamples> analysedSamples() {
            return Optional.of(samples);
        }

        @Override
        public boolean imputesTwice() {
            return true;
        }

        @Override
        public Pooled pool(Spread spread, double completeDf) {
            return Resampled.vonHippelBartlett(spread, REPEATS);
        }

        @Override
        public Estimate.Variance variance() {
            return Estimate.Variance.VON_HIPPEL_BARTLETT;
        }

        @Override
        public Optional<String> remedyForNoVariance() {
            return Optional.of("Raise inference.imputations.");
        }

        @Override
        public String describe(int made) {
            return "the model is fitted to " + Prose.count(made / REPEATS, "bootstrap sample")
                    + " that keep the arms’ sizes, and each is imputed twice at random. " + imputations.describe(seed);
        }

        @Override
        public String describeVariance() {
            return "Von Hippel and Bartlett’s rules, with their degrees of freedom. " + Bootstrap.FREQUENTIST;
        }
    }
}
