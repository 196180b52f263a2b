package dev.lacuna.engine.simulate;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** How one estimator does over replicates. The measures are those of Morris, White and Crowther (2019). */
public final class Performance {
    private final Measure truth;
    private final SummaryStatistics estimates = new SummaryStatistics();
    private final SummaryStatistics variances = new SummaryStatistics();
    private long covered;
    private long rejected;

    public Performance(Measure truth) {
        this.truth = truth;
    }

    /** An end that the interval lacks is NaN or infinite. */
    public void add(double estimate, double se, double lower, double upper, boolean isSignificant) {
        estimates.addValue(estimate);
        variances.addValue(se * se);
        covered += lower > truth.value() || upper < truth.value() ? 0 : 1;
        rejected += isSignificant ? 1 : 0;
    }

    /** Its error includes that of the truth. */
    public Measure bias() {
        Measure mean = Measure.mean(estimates);
        return new Measure(
                mean.value() - truth.value(), Math.sqrt(mean.mcse() * mean.mcse() + truth.mcse() * truth.mcse()));
    }

    /** The SD of the n estimates, with the Monte Carlo error SD / sqrt(2 (n - 1)). */
    public Measure empiricalSe() {
        double sd = estimates.getStandardDeviation();
        return estimates.getN() < 2 ? Measure.NONE : new Measure(sd, sd / Math.sqrt(2 * (estimates.getN() - 1.0)));
    }

    /** The root of the mean reported variance, with its Monte Carlo error by the delta method. */
    public Measure modelSe() {
        Measure mean = Measure.mean(variances);
        double se = Math.sqrt(mean.value());
        return new Measure(se, mean.mcse() / (2 * se));
    }

    public Measure coverage() {
        return Measure.share(covered, estimates.getN());
    }

    public Measure rejection() {
        return Measure.share(rejected, estimates.getN());
    }
}
