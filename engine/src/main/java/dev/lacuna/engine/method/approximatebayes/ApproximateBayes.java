package dev.lacuna.engine.method.approximatebayes;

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
import dev.lacuna.engine.method.RubinsRules;
import dev.lacuna.engine.method.Sampler;
import dev.lacuna.engine.method.refit.Bootstrap;
import dev.lacuna.engine.method.refit.RefitSampler;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Spread;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/** A fit to a bootstrap sample stands for a posterior draw (Efron 1994), and completes the trial itself. */
public final class ApproximateBayes implements InferenceMethod {
    @Override
    public String name() {
        return "approximate-bayes";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(InferenceKeys.IMPUTATIONS, InferenceKeys.SEED, InferenceKeys.DF);
    }

    @Override
    public boolean serves(ModelFamily family) {
        return family instanceof RefittedFamily;
    }

    @Override
    public String title() {
        return "Approximate Bayesian multiple imputation";
    }

    @Override
    public Procedure resolve(ModelFamily family, Claims keys, Trial trial) {
        RefittedModel model = ((RefittedFamily) family).refitted(keys, trial);
        return new Refitting(model, RubinsRules.claim(keys, model), keys.edition());
    }

    private record Refitting(RefittedModel model, RubinsRules rules, Edition edition) implements Imputing {
        @Override
        public Imputations imputations() {
            return rules.imputations();
        }

        @Override
        public long seed() {
            return rules.seed();
        }

        @Override
        public Sampler sampler(Trial fitted, Analysis analysis) {
            return new RefitSampler(
                    model, fitted, new Bootstrap(fitted, seed(), false), Optional.empty(), seed(), edition);
        }

        @Override
        public Pooled pool(Spread spread, double completeDf) {
            return rules.pool(spread, completeDf);
        }

        @Override
        public Estimate.Variance variance() {
            return Estimate.Variance.RUBIN;
        }

        @Override
        public String describe(int made) {
            return Prose.count(made, "imputation")
                    + ", each from a REML fit to a bootstrap sample that keeps the arms’ sizes. "
                    + imputations().describe(seed());
        }

        @Override
        public String describeVariance() {
            return rules.describeVariance(model);
        }
    }
}
