package dev.lacuna.engine.method.conditionalmean;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.family.RefittedFamily;
import dev.lacuna.engine.family.RefittedModel;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.key.Forms;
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

/** Each missing value is its conditional mean at the fit, and resampling gives the variance (Wolbers et al. 2022). */
public final class ConditionalMean implements InferenceMethod {
    public static final Key<Resampling> RESAMPLING = Key.of(
            "inference.resampling",
            Forms.choice(Resampling.values()),
            "What gives conditional mean imputation its standard errors.");

    private static final String HOW =
            "the model is fitted by REML, and each missing outcome is replaced by its conditional mean. Fit, imputation and analysis are repeated ";

    public enum Resampling {
        JACKKNIFE,
        BOOTSTRAP
    }

    @Override
    public String name() {
        return "conditional-mean";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(InferenceKeys.IMPUTATIONS, InferenceKeys.SEED, RESAMPLING);
    }

    @Override
    public boolean serves(ModelFamily family) {
        return family instanceof RefittedFamily;
    }

    @Override
    public String title() {
        return "Conditional mean imputation";
    }

    @Override
    public String headline(int imputations) {
        return title() + ", " + imputations + " resamples";
    }

    @Override
    public Procedure resolve(ModelFamily family, Claims keys, Trial trial) {
        RefittedModel model = ((RefittedFamily) family).refitted(keys, trial);
        if (keys.get(RESAMPLING, Resampling.JACKKNIFE) == Resampling.BOOTSTRAP) {
            var count = new Imputations.Count(
                    InferenceKeys.claimCount(keys, model.defaultImputations(), InferenceKeys.METHOD));
            long seed = keys.get(InferenceKeys.SEED);
            return new Refitting(
                    model, Resampling.BOOTSTRAP, count, seed, new Bootstrap(trial, seed, true), keys.edition());
        }
        if (keys.find(InferenceKeys.IMPUTATIONS).isPresent()) {
            keys.inapplicable(
                    InferenceKeys.IMPUTATIONS, "inference.imputations with the jackknife", InferenceKeys.METHOD);
        }
        return new Refitting(
                model,
                Resampling.JACKKNIFE,
                new Imputations.Count(trial.subjectCount()),
                0,
                new Jackknife(trial),
                keys.edition());
    }

    private record Refitting(
            RefittedModel model,
            Resampling resampling,
            Imputations imputations,
            long seed,
            Resamples samples,
            Edition edition)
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
        public boolean imputesMeans() {
            return true;
        }

        @Override
        public Pooled pool(Spread spread, double completeDf) {
            return switch (resampling) {
                case JACKKNIFE -> Resampled.jackknife(spread);
                case BOOTSTRAP -> Resampled.bootstrap(spread);
            };
        }

        @Override
        public Estimate.Variance variance() {
            return switch (resampling) {
                case JACKKNIFE -> Estimate.Variance.JACKKNIFE;
                case BOOTSTRAP -> Estimate.Variance.BOOTSTRAP;
            };
        }

        @Override
        public String describe(int made) {
            return switch (resampling) {
                case JACKKNIFE -> HOW + "with each subject left out in turn. Nothing is random.";
                case BOOTSTRAP ->
                    HOW + "on " + Prose.count(made, "bootstrap sample") + " that keep the arms’ sizes. "
                            + imputations.describe(seed);
            };
        }

        @Override
        public String describeVariance() {
            return (resampling == Resampling.JACKKNIFE ? "The jackknife" : "The bootstrap standard error")
                    + ", with normal intervals and tests. " + Bootstrap.FREQUENTIST;
        }
    }
}
