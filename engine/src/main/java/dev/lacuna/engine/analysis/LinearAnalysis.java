package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.plan.StandardErrors;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.results.Warning;
import java.util.List;
import java.util.Optional;

/** Least squares at each visit, for LS means and their differences. */
public record LinearAnalysis(
        Adjustment adjustment, Weighting weighting, SubjectWeights weights, StandardErrors errors, String describe)
        implements Analysis {
    private VisitByVisit layout() {
        return new VisitByVisit(
                adjustment.trial().visits(),
                Contrast.differencesAndMeans(adjustment.trial().arms()),
                false);
    }

    @Override
    public List<Quantity> quantities() {
        return layout().quantities(new Quantity.Df.Fixed(
                adjustment.trial().subjectCount() - adjustment.design().width()));
    }

    @Override
    public Linearity linearity() {
        return Linearity.EXACT;
    }

    @Override
    public boolean poolsVariances() {
        return !errors.isSandwich();
    }

    @Override
    public boolean touchesEveryone() {
        return errors.isSandwich() || weights.column().isPresent();
    }

    @Override
    public Estimator estimator(MissingCells sample) {
        VisitByVisit layout = layout();
        return layout.estimator(
                touchesEveryone()
                        ? new WeightedRegression(adjustment, sample, layout.contrasts(), weighting, weights, errors)
                        : new VisitRegression(
                                adjustment.trial().grid(), adjustment.design(), sample, layout.contrasts(), weighting));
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
        return layout().zeroErrors(
                        scenarios,
                        "the outcome does not vary about its fit, so a standard error is 0 and its interval and test mean nothing.");
    }
}
