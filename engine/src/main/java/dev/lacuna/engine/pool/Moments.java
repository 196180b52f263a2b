package dev.lacuna.engine.pool;

import java.util.Arrays;

/** Running moments of one quantity's estimates and variances over draws (Welford; Chan et al. to merge). */
public final class Moments {
    private long count;
    private double mean;
    private double squares;
    private double meanVariance;
    private double original = Double.NaN;

    public static Moments[] array(int length) {
        var moments = new Moments[length];
        Arrays.setAll(moments, k -> new Moments());
        return moments;
    }

    public void add(double estimate, double variance) {
        double share = 1.0 / ++count;
        double deviation = estimate - mean;
        mean += deviation * share;
        squares += deviation * (estimate - mean);
        meanVariance += (variance - meanVariance) * share;
    }

    /**
     * Adds the estimate and variance that start at {@code at}.
     *
     * @param isOriginal whether they are from the trial itself, and so no part of the resamples' moments
     */
    public void add(boolean isOriginal, double[] pairs, int at) {
        if (isOriginal) {
            original = pairs[at];
        } else {
            add(pairs[at], pairs[at + 1]);
        }
    }

    public static void addEach(Moments[] sums, Moments[] more) {
        for (int k = 0; k < sums.length; k++) {
            sums[k].add(more[k]);
        }
    }

    public void add(Moments other) {
        original = Double.isNaN(original) ? other.original : original;
        if (other.count == 0) {
            return;
        }
        double share = (double) other.count / (count + other.count);
        double deviation = other.mean - mean;
        squares += other.squares + deviation * deviation * count * share;
        mean += deviation * share;
        meanVariance += (other.meanVariance - meanVariance) * share;
        count += other.count;
    }

    public Spread spread() {
        return new Spread(count, mean, squares / (count - 1), meanVariance, original);
    }
}
