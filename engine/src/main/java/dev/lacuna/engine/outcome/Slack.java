package dev.lacuna.engine.outcome;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * How far floating-point error may have moved a value: a change of -0.3 is often stored as -0.29999999999999982. It
 * follows the outcome's units, and is far below any recorded digit, even where values span many orders of magnitude.
 *
 * @param range of the observed values
 * @param noise the most by which they miss the decimals that they were evidently recorded to, as in single precision
 */
public record Slack(double range, double noise) {
    public static final Slack NONE = new Slack(0, 0);

    private static final int MOST_DECIMALS = 4;
    /** Of the last recorded digit. */
    private static final double MOST_NOISE = 1e-3;

    static Slack of(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double range = values.length == 0 ? 0 : all.getMax() - all.getMin();
        double perUnit = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            double miss = largestMiss(values, perUnit);
            if (range * perUnit > 2 && miss <= MOST_NOISE) {
                return new Slack(range, miss / perUnit);
            }
            perUnit *= 10;
        }
        return new Slack(range, 0);
    }

    /** From a whole number, once they are multiplied by this. It stops at the first that is more than noise. */
    private static double largestMiss(double[] values, double factor) {
        double miss = 0;
        for (int v = 0; v < values.length && miss <= MOST_NOISE; v++) {
            miss = Math.max(miss, Math.abs(values[v] * factor - Math.rint(values[v] * factor)));
        }
        return miss;
    }

    /** Of a value near this one; 0 if that is infinite. */
    public double at(double value) {
        if (Double.isInfinite(value) || range == 0) {
            return 0;
        }
        return 2 * noise + 1e-9 * Math.min(range, Math.abs(value)) + 1e-13 * range + 16 * Math.ulp(value);
    }
}
