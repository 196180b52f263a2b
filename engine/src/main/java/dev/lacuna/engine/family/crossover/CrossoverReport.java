package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.HypothesisTest;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Residual;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** Names a crossover fit's quantities, and adds its criteria, residuals and warnings. */
final class CrossoverReport {

    private final CrossoverSettings settings;
    private final ModelScale scale;
    private final Trial trial;
    private final EffectColumns layout;
    private final CrossoverQuantities quantities;
    private final CrossoverSummary summary;
    private final LiberalTests liberal;
    private final Estimates estimates;

    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Warning> ofComparators = new ArrayList<>();

    CrossoverReport(
            CrossoverSettings settings,
            ModelScale scale,
            Trial trial,
            EffectColumns layout,
            CrossoverQuantities quantities,
            CrossoverSummary summary) {
        this.settings = settings;
        this.scale = scale;
        this.trial = trial;
        this.layout = layout;
        this.quantities = quantities;
        this.summary = summary;
        liberal = new LiberalTests(settings, layout.width() - 1);
        Pooled[] values = summary.values().get(0);
        double[] beta = Arrays.stream(values, 0, layout.width())
                .mapToDouble(Pooled::estimate)
                .toArray();
        beta[0] -= layout.centre;
        estimates = new Estimates(beta, values[values.length - 2].estimate(), values[values.length - 1].estimate());
        for (int k = 0; k < values.length; k++) {
            parameters.addAll(quantities.labels().get(k).estimated(values[k], settings.alpha()));
        }
    }

    /** Its parameters are the fit's, with the comparator at the end of each index. */
    void addComparator(SimplerAnalysis comparator, Pooled[] values) {
        if (comparator == SimplerAnalysis.COMPLETE_CASE) {
            liberal.ofCompleteCases(values[0].df()).ifPresent(ofComparators::add);
        }
        for (int k = 0; k < values.length; k++) {
            parameters.addAll(
                    quantities.labels().get(k).and(Spelling.of(comparator)).estimated(values[k], settings.alpha()));
        }
    }

    private List<Findings.Value> differences() {
        var differences = new ArrayList<Findings.Value>();
        Estimate.Variance ofPaper = settings.byEm() ? Estimate.Variance.RUBIN : Estimate.Variance.MODEL;
        for (int k : quantities.differences()) {
            List<String> index = quantities.labels().get(k).index();
            Pooled value = settings.isRestricted()
                    ? summary.restricted().orElseThrow().differences().get(differences.size())
                    : summary.values().get(0)[k];
            differences.add(new Findings.Value(
                    Estimate.NO_ONE_VISIT,
                    Estimate.Kind.DIFFERENCE,
                    index.get(1),
                    index.get(2),
                    value,
                    settings.isRestricted() ? Estimate.Variance.KENWARD_ROGER : ofPaper));
        }
        return differences;
    }

    Findings findings(List<HypothesisTest> tests) {
        var residuals = new ArrayList<Residual>();
        double squares = 0;
        double sum = 0;
        for (int k = 0; k < layout.subjects(); k++) {
            double effect = estimates.effectMean(estimates.residuals(layout, k));
            for (int place = 0; place < layout.values[k].length; place++) {
                double y = layout.values[k][place];
                if (!Double.isNaN(y)) {
                    double fitted = layout.mean(k, place, estimates.beta()) + effect;
                    residuals.add(new Residual(layout.centre + fitted, y - fitted));
                    squares += (y - fitted) * (y - fitted);
                    sum += layout.centre + y;
                }
            }
        }
        // The Jacobian puts a fit to logarithms back on the original scale, where the two can be compared.
        double original = summary.logLikelihood() - (scale == ModelScale.LOG ? sum : 0);
        int count = layout.width() + 2;
        var quality = new Findings.Quality(
                null,
                original,
                2 * count - 2 * original,
                count * FastMath.log(residuals.size()) - 2 * original,
                Double.NaN,
                Math.sqrt(squares / residuals.size()));
        return new Findings(differences(), parameters, tests, quality, warnings(), List.of(), residuals);
    }

    private List<Warning> warnings() {
        var warnings = new ArrayList<Warning>();
        if (!summary.converged()) {
            warnings.add(
                    new Warning(
                            Warning.Code.CONVERGENCE,
                            "Monte Carlo EM did not converge, as happens when the subjects' variance is near 0. Use inference.method: likelihood."));
        }
        if (settings.edition() == Edition.FIRST) {
            warnings.add(
                    new Warning(
                            Warning.Code.MODEL,
                            "Lacuna 0.1 accepted this run, so its estimates allow neither for a small sample nor for correlated readings. Run the plan again."));
        }
        liberal.ofSmallSample(layout.effects(), new MixedFit(layout, layout.values).df())
                .ifPresent(warnings::add);
        summary.restricted().flatMap(liberal::ofCorrelation).ifPresent(warnings::add);
        OwnLevels.warning(layout, estimates.beta()).ifPresent(warnings::add);
        warnings.addAll(ofComparators);
        if (settings.isRestricted() && summary.restricted().orElseThrow().subject() == 0) {
            warnings.add(
                    new Warning(
                            Warning.Code.MODEL,
                            "REML estimates the subjects' variance at 0, its boundary. The estimates then pool the variation between subjects with that within, so their intervals can be narrower than those of an analysis of variance with an effect for each subject."));
        }
        if (estimates.subject() == 0) {
            warnings.add(
                    new Warning(
                            Warning.Code.MODEL,
                            "The subjects' variance is estimated at 0, its boundary, where its standard error does not apply."));
        }
        if (layout.subjects() < trial.subjectCount()) {
            warnings.add(new Warning(
                    Warning.Code.DATA,
                    "Subjects with no outcome add nothing to the fit: " + (trial.subjectCount() - layout.subjects())
                            + " of " + trial.subjectCount() + "."));
        }
        return warnings;
    }
}
