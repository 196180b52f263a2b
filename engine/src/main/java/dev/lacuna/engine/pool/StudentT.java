package dev.lacuna.engine.pool;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** The t distribution, for any positive df up to infinity. */
public final class StudentT {
    /** From here on t and normal agree better than the incomplete beta function can be computed. */
    private static final double NORMAL_DF = 1e8;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private StudentT() {}

    public static double cdf(double t, double df) {
        if (Double.isNaN(t) || !(df > 0)) {
            return Double.NaN;
        }
        return df > NORMAL_DF
                ? NORMAL.cumulativeProbability(t)
                : distribution(df).cumulativeProbability(t);
    }

    public static double quantile(double probability, double df) {
        if (!(df > 0)) {
            return Double.NaN;
        }
        return df > NORMAL_DF
                ? NORMAL.inverseCumulativeProbability(probability)
                : distribution(df).inverseCumulativeProbability(probability);
    }

    private static TDistribution distribution(double df) {
        return new TDistribution(null, df, 1e-12);
    }
}
