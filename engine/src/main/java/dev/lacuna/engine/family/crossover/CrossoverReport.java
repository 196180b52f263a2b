package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Label;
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
    private final List<Label> labels;
    private final Estimates estimates;
    private final List<Findings.Value> differences = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();

    CrossoverReport(
            CrossoverSettings settings,
            ModelScale scale,
            Trial trial,
            EffectColumns layout,
            List<Label> labels,
            Pooled[] values) {
        this.settings = settings;
        this.scale = scale;
        this.trial = trial;
        this.layout = layout;
        this.labels = labels;
        double[] beta = Arrays.stream(values, 0, layout.width())
                .mapToDouble(Pooled::estimate)
                .toArray();
        beta[0] -= layout.centre;
        estimates = new Estimates(beta, values[values.length - 2].estimate(), values[values.length - 1].estimate());
        Estimate.Variance variance = settings.byEm() ? Estimate.Variance.RUBIN : Estimate.Variance.MODEL;
        for (int k = 0; k < values.length; k++) {
            List<String> index = labels.get(k).index();
            if (labels.get(k).name().equals("contrast") && index.get(0).equals("treatment")) {
                differences.add(new Findings.Value(
                        Estimate.NO_ONE_VISIT,
                        Estimate.Kind.DIFFERENCE,
                        index.get(1),
                        index.get(2),
                        values[k],
                        variance));
            }
            parameters.addAll(labels.get(k).estimated(values[k], settings.alpha()));
        }
    }

    /** Its parameters are the fit's, with the comparator at the end of each index. */
    void addComparator(SimplerAnalysis comparator, Pooled[] values) {
        for (int k = 0; k < values.length; k++) {
            parameters.addAll(labels.get(k).and(Spelling.of(comparator)).estimated(values[k], settings.alpha()));
        }
    }

    Findings findings(double logLikelihood, boolean converged, List<HypothesisTest> tests) {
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
        double original = logLikelihood - (scale == ModelScale.LOG ? sum : 0);
        int count = layout.width() + 2;
        var quality = new Findings.Quality(
                null,
                original,
                2 * count - 2 * original,
                count * FastMath.log(residuals.size()) - 2 * original,
                Double.NaN,
                Math.sqrt(squares / residuals.size()));
        return new Findings(differences, parameters, tests, quality, warnings(converged), List.of(), residuals);
    }

    private List<Warning> warnings(boolean converged) {
        var warnings = new ArrayList<Warning>();
        if (!converged) {
            warnings.add(
                    new Warning(
                            Warning.Code.CONVERGENCE,
                            "Monte Carlo EM did not converge, as happens when the subjects' variance is near 0. Use inference.method: likelihood."));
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
