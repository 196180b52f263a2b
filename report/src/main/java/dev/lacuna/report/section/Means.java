package dev.lacuna.report.section;

import java.util.Arrays;

/** The mean of the observed values in each of some groups. */
public final class Means {
    private final double[] sums;
    private final int[] counts;

    public Means(int groups) {
        sums = new double[groups];
        counts = new int[groups];
    }

    /** NaN is left out. */
    public void add(int group, double value) {
        if (!Double.isNaN(value)) {
            sums[group] += value;
            counts[group]++;
        }
    }

    /** NaN for a group with no value. */
    public double[] values() {
        var means = new double[sums.length];
        Arrays.setAll(means, group -> sums[group] / counts[group]);
        return means;
    }
}
