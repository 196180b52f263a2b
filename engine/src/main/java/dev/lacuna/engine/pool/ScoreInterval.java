package dev.lacuna.engine.pool;

import dev.lacuna.engine.plan.Alternative;
import dev.lacuna.engine.plan.Significance;
import java.util.function.DoubleUnaryOperator;

/**
 * Wilson's (1927) interval for a pooled proportion, and Newcombe's (1998) for a difference of two. Unlike Wald's they
 * stay within their range, and do not collapse near 0 or 1. With nothing imputed they are the textbook intervals.
 */
public final class ScoreInterval {
    /** Beyond this z, a p-value is 0 in double precision. */
    private static final double LARGEST_Z = 40;

    private static final int BISECTIONS = 60;

    private ScoreInterval() {}

    /** A proportion that is as precise as one among n subjects. */
    public record Share(double p, double se, double n) {
        /** With the effective size p (1 - p) / T of Korn and Graubard (1998), if that is less than the most. */
        public static Share of(Pooled pooled, double most) {
            double p = Math.min(1, Math.max(0, pooled.estimate()));
            double size = p * (1 - p) / (pooled.se() * pooled.se());
            return new Share(p, pooled.se(), size > 0 ? Math.min(size, most) : most);
        }

        /** From p to the root pi of (p - pi)^2 = z^2 pi (1 - pi) / n that is above it for z > 0, and else below. */
        double reach(double z) {
            double limit = (n * p + z * z / 2 + z * Math.sqrt(n * p * (1 - p) + z * z / 4)) / (n + z * z);
            return Math.abs(Math.min(1, Math.max(0, limit)) - p);
        }
    }

    public static Pooled.Interval ofProportion(Pooled pooled, Share share, Significance significance) {
        return interval(
                z -> share.p + Math.signum(z) * share.reach(z),
                pooled,
                pooled.p(significance.alternative()),
                significance);
    }

    /** The p-value is the level at which the interval reaches the null. */
    public static Pooled.Interval ofDifference(Pooled difference, Share arm, Share versus, Significance significance) {
        double p = statistic(difference, arm, versus, significance).p(significance.alternative());
        return interval(limit(difference, arm, versus), difference, p, significance);
    }

    /** The quantile at which a difference's interval reaches the null, with a standard error of 1. */
    public static Pooled statistic(Pooled difference, Share arm, Share versus, Significance significance) {
        return new Pooled(
                -rootOf(limit(difference.from(significance.nullDifference()), arm, versus)),
                1,
                difference.df(),
                Double.NaN,
                Double.NaN);
    }

    /** Imputations and covariates correlate the two proportions, which enters as in Zou and Donner (2008). */
    private static DoubleUnaryOperator limit(Pooled difference, Share arm, Share versus) {
        double covariance = (arm.se * arm.se + versus.se * versus.se - difference.se() * difference.se()) / 2;
        double correlation = arm.se * versus.se > 0 ? Math.max(-1, Math.min(1, covariance / (arm.se * versus.se))) : 0;
        return z -> {
            double a = arm.reach(z);
            double b = versus.reach(-z);
            return difference.estimate()
                    + Math.signum(z) * Math.sqrt(Math.max(0, a * a + b * b - 2 * correlation * a * b));
        };
    }

    private static double rootOf(DoubleUnaryOperator increasing) {
        double below = -LARGEST_Z;
        double above = LARGEST_Z;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (below + above) / 2;
            if (increasing.applyAsDouble(middle) < 0) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return above;
    }

    /** @param limit the upper limit at a positive quantile z, and the lower at a negative one */
    private static Pooled.Interval interval(
            DoubleUnaryOperator limit, Pooled pooled, double p, Significance significance) {
        double tail = significance.isTwoSided() ? significance.alpha() / 2 : significance.alpha();
        double z = -StudentT.quantile(tail, pooled.df());
        return new Pooled.Interval(
                significance.alternative() == Alternative.LESS ? Double.NEGATIVE_INFINITY : limit.applyAsDouble(-z),
                significance.alternative() == Alternative.GREATER ? Double.POSITIVE_INFINITY : limit.applyAsDouble(z),
                p);
    }
}
