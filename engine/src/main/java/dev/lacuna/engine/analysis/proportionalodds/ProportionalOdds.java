package dev.lacuna.engine.analysis.proportionalodds;

import dev.lacuna.engine.analysis.Adjustment;
import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.analysis.Estimator;
import dev.lacuna.engine.analysis.PooledRow;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.analysis.VisitByVisit;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/** Proportional odds at each visit. A positive log odds ratio means later categories. */
public final class ProportionalOdds implements AnalysisModel {
    @Override
    public String name() {
        return "proportional-odds";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(AnalysisKeys.COVARIATES);
    }

    @Override
    public boolean suits(Model model) {
        return model.trial().outcome() instanceof Categorical;
    }

    @Override
    public boolean isUsualFor(Model model, boolean statesResponse) {
        return suits(model) && !statesResponse && !model.isOfResponses();
    }

    @Override
    public Scales scales(String outcome, boolean hasArms) {
        var effect = new Scales.Effect(
                Estimate.Kind.LOG_ODDS_RATIO,
                "odds ratio of a later category of " + outcome,
                "Log odds ratios of a higher category",
                false);
        return new Scales(List.of(effect), Optional.empty());
    }

    @Override
    public Analysis resolve(Claims keys, ImputationModel model) {
        Trial trial = model.trial();
        List<Contrast> contrasts = Contrast.betweenArms(Estimate.Kind.LOG_ODDS_RATIO, trial.arms());
        return new Adjusted(Adjustment.claim(keys, model), new VisitByVisit(trial.visits(), contrasts, true));
    }

    private record Adjusted(Adjustment adjustment, VisitByVisit layout) implements Analysis {
        @Override
        public List<Quantity> quantities() {
            return layout.quantities(Quantity.Df.LARGE_SAMPLE);
        }

        @Override
        public int pairs() {
            return layout.pairs();
        }

        @Override
        public Linearity linearity() {
            return Linearity.NONE;
        }

        @Override
        public boolean touchesEveryone() {
            return true;
        }

        @Override
        public Estimator estimator(MissingCells sample) {
            return layout.estimator(
                    new ProportionalOddsEstimator(adjustment.trial(), adjustment.design(), sample, layout.contrasts()));
        }

        @Override
        public Optional<Design> design() {
            return Optional.of(adjustment.design());
        }

        @Override
        public boolean canAnalyse(int[] members) {
            return adjustment.isDetermined(members);
        }

        @Override
        public List<Warning> warnings(List<PooledRow> scenarios) {
            return layout.separations(scenarios, "a few pseudo-observations");
        }

        @Override
        public String describe() {
            return adjustment.describeWithArms(
                    "a proportional-odds regression of "
                            + adjustment.trial().outcome().name(),
                    "An odds ratio above 1 means later categories in the arm than in its reference. Odds ratios are pooled on the log scale.");
        }
    }
}
