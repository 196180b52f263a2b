package dev.lacuna.engine.analysis.logistic;

import dev.lacuna.engine.analysis.Adjustment;
import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.analysis.Estimator;
import dev.lacuna.engine.analysis.PooledRow;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.analysis.Responders;
import dev.lacuna.engine.analysis.Sandwich;
import dev.lacuna.engine.analysis.SparseResponses;
import dev.lacuna.engine.analysis.SubjectWeights;
import dev.lacuna.engine.analysis.VisitByVisit;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.plan.StandardErrors;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Logistic regression at each visit: standardised risks and their differences, and odds ratios. */
public final class Logistic implements AnalysisModel {
    /** For each subject. Beyond it, standard errors can be over 5% too small. */
    private static final double MOST_COEFFICIENTS = 0.1;

    @Override
    public String name() {
        return "logistic";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                AnalysisKeys.COVARIATES, AnalysisKeys.RESPONSE, AnalysisKeys.ROUND, AnalysisKeys.STANDARD_ERRORS);
    }

    @Override
    public boolean suits(Model model) {
        return model.trial().outcome() instanceof OutcomeGrid;
    }

    @Override
    public Scales scales(String outcome, boolean hasArms) {
        return Responders.SCALES.and(new Scales.Effect(
                Estimate.Kind.LOG_ODDS_RATIO, "odds ratio of response", "Log odds ratios of response", false));
    }

    @Override
    public Analysis resolve(Claims keys, ImputationModel model) {
        Trial trial = model.trial();
        List<Contrast> contrasts = Contrast.differencesAndMeans(trial.arms());
        contrasts.addAll(Contrast.betweenArms(Estimate.Kind.LOG_ODDS_RATIO, trial.arms()));
        var layout = new VisitByVisit(trial.visits(), contrasts, true);
        Responders responders = Responders.claim(keys, model);
        return new Adjusted(
                responders,
                Adjustment.claim(keys, model),
                Sandwich.claim(keys, trial, SubjectWeights.equal(trial)),
                layout,
                new SparseResponses(trial, responders, layout.quantities(Quantity.Df.LARGE_SAMPLE)));
    }

    private record Adjusted(
            Responders responders,
            Adjustment adjustment,
            StandardErrors errors,
            VisitByVisit layout,
            SparseResponses sparse)
            implements Analysis {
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
            return layout.estimator(new LogisticEstimator(adjustment, responders, sample, layout.contrasts(), errors));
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
            var warnings = new ArrayList<>(layout.separations(
                    scenarios,
                    "Firth's penalty for their odds ratios; their risks are not penalised"
                            + (errors.isSandwich() ? ", and their variances are the model's" : "")));
            int subjects = adjustment.trial().subjectCount();
            int ofCovariates =
                    adjustment.design().width() - adjustment.trial().arms().count();
            if (ofCovariates > MOST_COEFFICIENTS * subjects) {
                warnings.add(
                        new Warning(
                                Warning.Code.MODEL,
                                "The logistic regression has " + ofCovariates + " coefficients of covariates for "
                                        + subjects
                                        + " subjects. With so many, its tests can be too liberal and its odds ratios too far from 1. Merge small levels, or use fewer analysis.covariates."));
            }
            warnings.addAll(sparse.warnings());
            return warnings;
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
            return adjustment.describe(
                            "a logistic regression of response",
                            "the proportion with " + responders.describe(),
                            "Proportions are its risks averaged over all subjects, with delta-method variances. Odds ratios are conditional on any covariates, and are pooled on the log scale. A response is "
                                    + responders.describe() + ".")
                    + errors.describe()
                    + (errors.isSandwich() ? " A data set whose responders are separated keeps the model’s." : "");
        }
    }
}
