package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.MeanTerms;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.family.continuous.ContinuousModel;
import dev.lacuna.engine.family.continuous.ContinuousOutcome;
import dev.lacuna.engine.family.continuous.LoggedCovariates;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.outcome.Slack;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.SamplerKind;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The latent growth family with its settings. */
public final class GrowthModel extends ContinuousModel implements BayesianModel {
    /** Fewer scores than this can agree by chance. */
    private static final int FEWEST_TO_BE_CONSTANT = 5;

    private final GrowthSettings settings;

    GrowthModel(Claims keys, Trial trial) {
        super(
                ContinuousOutcome.claim(keys, LoggedCovariates.claim(keys, trial)),
                new MeanTerms(keys.get(ModelKeys.COVARIATES), List.of()));
        settings = GrowthSettings.claim(keys, trial);
        keys.allow(InferenceKeys.SAMPLER, SamplerKind.MDA);
        if (design.varies()) {
            keys.refuse(ModelKeys.COVARIATES, "The growth factors' covariates cannot vary with time.");
        }
    }

    public GrowthSettings settings() {
        return settings;
    }

    private LatentGrowth on(Trial fitted) {
        double[] scores = settings.scores();
        GrowthPrior prior = settings.prior().isPresent()
                ? GrowthPrior.stated(settings.prior().get(), design.width())
                : GrowthPrior.following(fitted, design, scores[scores.length - 1]);
        return new LatentGrowth(
                fitted,
                design,
                scores,
                settings.loadings() == GrowthSettings.Loadings.FREE,
                settings.dropout().terms,
                prior);
    }

    @Override
    public List<Fault> check(Trial fitted, List<Rule> rules) {
        var faults = new ArrayList<>(
                fitted.arms().isNone() ? Identification.checkVisits(fitted) : Identification.checkArms(fitted));
        faults.addAll(Collinearity.check(design, fitted));
        if (settings.hasTimesOf(fitted) && !(on(fitted).prior().residualScale() > 0)) {
            faults.add(Identification.outcomeFault(
                    fitted, "The changes between successive visits do not vary, so there is no residual variance."));
        }
        for (Rule rule : rules) {
            if (rule.shift().isPresent() && rule.shift().get().isConditional()) {
                faults.add(
                        rule.scenario()
                                .fault(
                                        "a conditional delta does not apply to model.family: latent-growth, whose visits are independent given the curve."));
            }
        }
        return faults;
    }

    /** A constant visit drives its residual variance to 0, where the chain sticks. */
    @Override
    public List<Fault> objections(List<Rule> rules) {
        var faults = new ArrayList<Fault>();
        OutcomeGrid outcome = trial().grid();
        Slack slack = outcome.slack();
        for (int j = 0; j < trial().visitCount(); j++) {
            int visit = j;
            long seen = Arrays.stream(trial().everyone())
                    .filter(i -> outcome.isObserved(i, visit))
                    .count();
            if (seen >= FEWEST_TO_BE_CONSTANT
                    && Math.sqrt(outcome.variance(j)) <= slack.at(Math.max(slack.range(), Math.abs(outcome.mean(j))))) {
                faults.add(Identification.outcomeFault(
                        trial(),
                        "The outcome at visit " + trial().visits().get(j)
                                + " is constant. If it is the baseline of a change, leave it out with data.visits."));
            }
        }
        return faults;
    }

    @Override
    public int defaultImputations() {
        return 500;
    }

    @Override
    public ChainDefaults chainDefaults() {
        return new ChainDefaults(1000, 100, 50_000);
    }

    @Override
    public Posterior posterior(Trial fitted) {
        return new GrowthPosterior(on(fitted));
    }

    @Override
    public Completion completion(Trial fitted, ChainSettings chains) {
        LatentGrowth model = on(fitted);
        return (observed, missing, rules) ->
                new GrowthCompleter(new GrowthDraw(model), observed.grid(), missing, rules);
    }

    @Override
    public String title() {
        return "Latent growth";
    }

    @Override
    public String describe(FitSummary fit) {
        var effects = new ArrayList<>(trial().arms().isNone() ? List.<String>of() : List.of("the arm"));
        effects.addAll(terms.covariates());
        return GrowthWords.model(outcomeName(), effects, settings);
    }

    @Override
    public Optional<OwnAssumption> ownAssumption() {
        return Optional.of(GrowthWords.assumption(settings));
    }

    @Override
    public String describePrior() {
        return GrowthWords.prior(settings);
    }

    @Override
    public String describeSampler() {
        return "Gibbs sampling";
    }
}
