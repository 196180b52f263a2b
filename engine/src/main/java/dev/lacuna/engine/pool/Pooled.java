package dev.lacuna.engine.pool;

import dev.lacuna.engine.plan.AnalysisSpec;

/**
 * An estimate with its uncertainty.
 *
 * @param df infinite for a normal reference distribution
 */
public record Pooled(double estimate, double se, double df, double mcse, double fmi) {

    /** The test of zero, and the interval that matches it: a one-sided interval is open towards the alternative. */
    public Interval interval(double alpha, AnalysisSpec.Alternative alternative) {
        double t = estimate / se;
        double reach =
                -se * StudentT.quantile(alternative == AnalysisSpec.Alternative.TWO_SIDED ? alpha / 2 : alpha, df);
        return switch (alternative) {
            case TWO_SIDED -> new Interval(estimate - reach, estimate + reach, 2 * StudentT.cdf(-Math.abs(t), df));
            case LESS -> new Interval(Double.NEGATIVE_INFINITY, estimate + reach, StudentT.cdf(t, df));
            case GREATER -> new Interval(estimate - reach, Double.POSITIVE_INFINITY, StudentT.cdf(-t, df));
        };
    }

    /** A confidence interval and its p-value. */
    public record Interval(double lower, double upper, double p) {}
}
