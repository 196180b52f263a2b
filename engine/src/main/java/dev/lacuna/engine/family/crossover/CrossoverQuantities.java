package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Rubin;
import dev.lacuna.engine.random.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** What is reported of any crossover fit: each coefficient, each pair of levels of each effect, and the two variances. */
final class CrossoverQuantities {
    private final EffectColumns layout;
    private final List<Label> labels = new ArrayList<>();
    private final List<double[]> weights = new ArrayList<>();

    /** The places of the pairs of treatments among the labels. */
    private final List<Integer> differences = new ArrayList<>();

    CrossoverQuantities(EffectColumns layout) {
        this.layout = layout;
        int q = layout.width();
        for (int c = 0; c < q; c++) {
            labels.add(Label.of("coefficient", layout.terms().get(c)));
            weights.add(new double[q]);
            weights.get(c)[c] = 1;
        }
        for (EffectColumns.Effect effect : layout.effects()) {
            List<String> levels = effect.levels().labels();
            for (int versus = 0; versus < levels.size(); versus++) {
                for (int level = versus + 1; level < levels.size(); level++) {
                    if (effect.test().equals("treatment")) {
                        differences.add(labels.size());
                    }
                    labels.add(Label.of("contrast", effect.test(), levels.get(level), levels.get(versus)));
                    weights.add(effect.contrast(level, versus, q));
                }
            }
        }
        labels.addAll(List.of(Label.of("variance", "error"), Label.of("variance", "subject")));
    }

    List<Label> labels() {
        return labels;
    }

    List<Integer> differences() {
        return differences;
    }

    /** Of each pair of treatments. */
    RestrictedFit restricted(Estimates start) {
        return RestrictedFit.of(
                layout, start, differences.stream().map(weights::get).toList());
    }

    /** Each quantity with its standard error from the information. A variance has no df, and so no interval. */
    Pooled[] of(MixedFit fit, Estimates estimates) {
        var values = new Pooled[labels.size()];
        Cholesky precision = fit.precision(estimates);
        for (int k = 0; k < weights.size(); k++) {
            double[] w = weights.get(k);
            double estimate = w[0] * layout.centre + Matrices.dot(w, estimates.beta(), w.length);
            values[k] = new Pooled(estimate, error(precision, w.clone()), fit.df(), Double.NaN, Double.NaN);
        }
        Cholesky information = fit.varianceInformation(estimates);
        values[weights.size()] =
                new Pooled(estimates.error(), error(information, 1, 0), Double.NaN, Double.NaN, Double.NaN);
        values[weights.size() + 1] =
                new Pooled(estimates.subject(), error(information, 0, 1), Double.NaN, Double.NaN, Double.NaN);
        return values;
    }

    private static double error(Cholesky precision, double... weights) {
        precision.solveLower(weights, weights.length);
        return Math.sqrt(Matrices.dot(weights, weights, weights.length));
    }

    /** Rubin's rules over exact fits to completed data sets, whose df are those within subjects. */
    Pooled[] pooled(Function<Rng, double[][]> completion, CrossoverSettings settings, BooleanSupplier cancelled) {
        Moments[] moments = Moments.array(labels.size());
        int completeDf = 0;
        for (int index = 0; index < settings.imputations(); index++) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            var fit = new MixedFit(layout, completion.apply(Rng.of(settings.seed(), Rng.Purpose.IMPUTATION, index)));
            completeDf = fit.df();
            Pooled[] values = of(
                    fit,
                    fit.maximise()
                            .orElseThrow(
                                    () -> new FitException(
                                            "A completed data set has no variation within subjects beside the model's effects.")));
            for (int k = 0; k < values.length; k++) {
                moments[k].add(values[k].estimate(), values[k].se() * values[k].se());
            }
        }
        var pooled = new Pooled[moments.length];
        for (int k = 0; k < pooled.length; k++) {
            Pooled value = Rubin.pool(moments[k].spread(), completeDf, settings.dfRule());
            pooled[k] = new Pooled(
                    value.estimate(),
                    value.se(),
                    k < weights.size() ? value.df() : Double.NaN,
                    value.mcse(),
                    value.fmi());
        }
        return pooled;
    }
}
