package dev.lacuna.engine.random;

import org.apache.commons.math3.util.FastMath;

/** Student's t above a bound, by rejection. */
public final class TruncatedT {
    private static final double TAIL = 0.7;

    private TruncatedT() {}

    /** @param df above 1 */
    public static double above(double lower, double df, Rng rng) {
        double t;
        if (lower < TAIL) {
            do {
                double whole = rng.normal() * Math.sqrt(df / rng.chiSquare(df));
                t = lower >= 0 ? Math.abs(whole) : whole;
            } while (t < lower);
        } else {
            // The density times t has a distribution function that can be inverted, as in Marsaglia's normal tail.
            // Its tail is as (df + t^2)^(-(df - 1) / 2), and a proposal is accepted with probability lower / t.
            do {
                t = Math.sqrt((df + lower * lower) * FastMath.exp(2 * rng.exponential() / (df - 1)) - df);
            } while (rng.uniform() * t > lower);
        }
        return t;
    }
}
