package dev.lacuna.engine.analysis.proportion;

import dev.lacuna.engine.analysis.Adjustment;
import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.analysis.Estimator;
import dev.lacuna.engine.analysis.PooledRow;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.analysis.Responders;
import dev.lacuna.engine.analysis.SparseResponses;
import dev.lacuna.engine.analysis.VisitByVisit;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/** Each arm's proportion of responders at each visit, and their differences. */
public final class Proportion implements AnalysisModel {
    @Override
    public String name() {
        return "proportion";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(AnalysisKeys.COVARIATES, AnalysisKeys.RESPONSE, AnalysisKeys.ROUND);
    }

    @Override
    public boolean suits(Model model) {
        return model.trial().outcome() instanceof OutcomeGrid;
    }

    @Override
    public boolean isUsualFor(Model model, boolean statesResponse) {
        return suits(model) && (statesResponse || model.isOfResponses());
    }

    @Override
    public Scales scales(String outcome, boolean hasArms) {
        return Responders.SCALES;
    }

    @Override
    public Analysis resolve(Claims keys, ImputationModel model) {
        if (!keys.get(AnalysisKeys.COVARIATES, List.of()).isEmpty()) {
            keys.refuse(
                    AnalysisKeys.COVARIATES,
                    "A difference in proportions has no covariates. Use analysis.model: logistic.");
        }
        Trial trial = model.trial();
        var layout = new VisitByVisit(trial.visits(), Contrast.differencesAndMeans(trial.arms()), false);
        Adjustment arms = Adjustment.of(keys, trial, List.of(), List.of());
        Responders responders = Responders.claim(keys, model);
        return new Unadjusted(
                arms,
                responders,
                layout,
                new SparseResponses(trial, responders, layout.quantities(Quantity.Df.LARGE_SAMPLE)));
    }

    private record Unadjusted(Adjustment arms, Responders responders, VisitByVisit layout, SparseResponses sparse)
            implements Analysis {
        @Override
        public List<Quantity> quantities() {
            return layout.quantities(Quantity.Df.LARGE_SAMPLE);
        }

        @Override
        public Linearity linearity() {
            return Linearity.NONE;
        }

        @Override
        public boolean touchesEveryone() {
            return false;
        }

        @Override
        public Estimator estimator(MissingCells sample) {
            return layout.estimator(
                    new ProportionEstimator(arms.trial().arms(), responders, sample, layout.contrasts()));
        }

        @Override
        public boolean canAnalyse(int[] members) {
            return arms.isDetermined(members);
        }

        @Override
        public List<Warning> warnings(List<PooledRow> scenarios) {
            return sparse.warnings();
        }

        @Override
        public Optional<Pooled.Interval> interval(Quantity quantity, PooledRow row, Significance significance) {
            return sparse.interval(quantity, row, significance);
        }

        @Override
        public Pooled tested(Quantity quantity, PooledRow row, Significance significance) {
            return sparse.tested(quantity, row, significance);
        }

        @Override
        public String describe() {
            return "At each visit of each completed data set, "
                    + (arms.trial().arms().isNone()
                            ? "the proportion with " + responders.describe() + " over all subjects."
                            : "each arm’s proportion of responders, and their differences, with no adjustment. A response is "
                                    + responders.describe() + ".");
        }
    }
}
