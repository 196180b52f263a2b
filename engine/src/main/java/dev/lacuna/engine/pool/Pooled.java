package dev.lacuna.engine.pool;

import dev.lacuna.engine.plan.Alternative;

/**
 * An estimate with its uncertainty.
 *
 * @param df infinite for a normal reference distribution
 */
public record Pooled(double estimate, double se, double df, double mcse, double fmi) {

    /** Measured from this value, so that a test of zero is a test of that. */
    public Pooled from(double value) {
        return new Pooled(estimate - value, se, df, mcse, fmi);
    }

    /** The p-value for the test of zero. */
    public double p(Alternative alternative) {
        double t = estimate / se;
        return switch (alternative) {
            case TWO_SIDED -> 2 * StudentT.cdf(-Math.abs(t), df);
            case LESS -> StudentT.cdf(t, df);
            case GREATER -> StudentT.cdf(-t, df);
        };
    }

    /** The interval that matches the test: a one-sided one is open towards the alternative. */
    public Interval interval(double alpha, Alternative alternative) {
        double tail = alternative == Alternative.TWO_SIDED ? alpha / 2 : alpha;
        double reach = -se * StudentT.quantile(tail, df);
        return new Interval(
                alternative == Alternative.LESS ? Double.NEGATIVE_INFINITY : estimate - reach,
                alternative == Alternative.GREATER ? Double.POSITIVE_INFINITY : estimate + reach,
                p(alternative));
    }

    /** A confidence interval and its p-value. */
    public record Interval(double lower, double upper, double p) {}
}
