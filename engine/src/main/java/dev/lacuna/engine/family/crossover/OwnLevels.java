package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Numbers;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds subjects who have their own level of each response, which the model lacks. That variation passes for error,
 * though it cancels from a difference between treatments. It shows as a correlation, across periods, of the residuals
 * of one response, once each period's mean residual is taken out.
 */
final class OwnLevels {
    /** The error variance is then overstated by a quarter. */
    private static final double NOTABLE_CORRELATION = 0.2;
    /** Standard errors above 0. */
    private static final double LEAST_Z = 2.5;

    private OwnLevels() {}

    static Optional<Warning> warning(EffectColumns layout, double[] beta) {
        int m = layout.measures();
        double products = 0;
        double squares = 0;
        int df = 0;
        for (int k = 0; m > 1 && k < layout.subjects(); k++) {
            for (int first = 0; first < layout.values[k].length; first += m) {
                for (int second = first + m; second < layout.values[k].length; second += m) {
                    int[] both = seenInBoth(layout.values[k], first, second, m);
                    double[] a = centredResiduals(layout, k, first, both, beta);
                    double[] b = centredResiduals(layout, k, second, both, beta);
                    products += Matrices.dot(a, b, a.length);
                    squares += (Matrices.dot(a, a, a.length) + Matrices.dot(b, b, b.length)) / 2;
                    df += Math.max(0, both.length - 1);
                }
            }
        }
        double correlation = products / squares;
        if (!(correlation > NOTABLE_CORRELATION && correlation * Math.sqrt(df) > LEAST_Z)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                Warning.Code.MODEL,
                "Subjects have their own level of each response (a correlation of " + Numbers.fixed(correlation, 2)
                        + " across periods), which the model takes for error. The standard errors of treatment and period can then be far too large."
                        + " Analyse each period's mean, or one response at a time with data.where."));
    }

    private static int[] seenInBoth(double[] values, int first, int second, int measures) {
        return IntStream.range(0, measures)
                .filter(measure -> !Double.isNaN(values[first + measure] + values[second + measure]))
                .toArray();
    }

    private static double[] centredResiduals(EffectColumns layout, int k, int start, int[] measures, double[] beta) {
        double[] residuals = Arrays.stream(measures)
                .mapToDouble(measure -> layout.values[k][start + measure] - layout.mean(k, start + measure, beta))
                .toArray();
        Matrices.shift(residuals, -Matrices.sum(residuals) / residuals.length, residuals.length);
        return residuals;
    }
}
