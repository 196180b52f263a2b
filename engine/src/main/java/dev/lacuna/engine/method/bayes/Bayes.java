package dev.lacuna.engine.method.bayes;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.family.BayesianFamily;
import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.method.InferenceMethod;
import dev.lacuna.engine.method.Procedure;
import dev.lacuna.engine.method.RubinsRules;
import dev.lacuna.engine.method.Sampler;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Spread;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/** Each imputation is from its own posterior draw, and Rubin's rules pool them. */
public final class Bayes implements InferenceMethod {
    private static final int MOST_CHAINS = 1000;
    private static final int USUAL_CHAINS = 4;

    public static final Key<Integer> CHAINS =
            Key.of("inference.chains", Forms.integer(1, MOST_CHAINS), "How many Markov chains.");
    public static final Key<Integer> BURN_IN =
            Key.of("inference.burnIn", Forms.integer(0), "Iterations dropped at the start of each chain.");
    public static final Key<Integer> THIN =
            Key.of("inference.thin", Forms.integer(1), "Iterations from one imputation to the next.");
    public static final Key<Long> ITERATIONS =
            Key.of("inference.iterations", Forms.longInteger(1), "At least this many after burn-in, over all chains.");

    @Override
    public String name() {
        return "bayes";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                InferenceKeys.IMPUTATIONS,
                InferenceKeys.SEED,
                CHAINS,
                BURN_IN,
                THIN,
                ITERATIONS,
                InferenceKeys.SAMPLER,
                InferenceKeys.DF);
    }

    @Override
    public boolean serves(ModelFamily family) {
        return family instanceof BayesianFamily;
    }

    @Override
    public String title() {
        return "Bayesian multiple imputation";
    }

    @Override
    public Procedure resolve(ModelFamily family, Claims keys, Trial trial) {
        BayesianModel model = ((BayesianFamily) family).bayesian(keys, trial);
        RubinsRules rules = RubinsRules.claim(keys, model);
        BayesianModel.ChainDefaults usual = model.chainDefaults();
        int first = rules.imputations().after(0);
        int thin = keys.get(THIN, usual.thin());
        long iterations = keys.get(ITERATIONS, Math.max(usual.iterations(), (long) first * thin));
        var chains = new ChainSettings(
                first,
                keys.get(CHAINS, USUAL_CHAINS),
                keys.get(BURN_IN, usual.burnIn()),
                thin,
                iterations,
                rules.seed());
        return new Sampling(model, rules, chains, keys.get(AnalysisKeys.ALPHA));
    }

    private record Sampling(BayesianModel model, RubinsRules rules, ChainSettings settings, double alpha)
            implements Imputing {
        @Override
        public Imputations imputations() {
            return rules.imputations();
        }

        @Override
        public long seed() {
            return rules.seed();
        }

        @Override
        public Optional<ChainSettings> chains() {
            return Optional.of(settings);
        }

        @Override
        public Sampler sampler(Trial fitted, Analysis analysis) {
            return new ChainSampler(model.posterior(fitted), model.completion(fitted, settings), settings, alpha);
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
        public Optional<String> describePrior() {
            return Optional.of(model.describePrior());
        }

        @Override
        public String describe(int made) {
            return Prose.count(made, "imputation")
                    + ", each from its own posterior draw of the parameters. The draws come from "
                    + Prose.count(settings.chains(), "chain") + " of " + model.describeSampler() + ", at least "
                    + Prose.count(settings.thin(), "iteration") + " apart, after a burn-in of "
                    + Numbers.count(settings.burnIn()) + ". " + imputations().describe(seed());
        }

        @Override
        public String describeVariance() {
            return rules.describeVariance(model);
        }
    }
}
