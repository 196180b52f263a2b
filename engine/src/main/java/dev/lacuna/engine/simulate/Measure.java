package dev.lacuna.engine.simulate;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A figure from a simulation, with its Monte Carlo standard error. */
public record Measure(double value, double mcse) {
    /** For a figure that does not apply. */
    public static final Measure NONE = new Measure(Double.NaN, Double.NaN);

    public static Measure share(long count, long total) {
        double share = (double) count / (double) total;
        return new Measure(share, Math.sqrt(share * (1 - share) / (double) total));
    }

    public static Measure mean(SummaryStatistics values) {
        return values.getN() < 2
                ? new Measure(values.getMean(), Double.NaN)
                : new Measure(values.getMean(), Math.sqrt(values.getVariance() / (double) values.getN()));
    }
}
