package dev.lacuna.engine.random;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * The standard normal distribution function, to a relative error of 1e-12 in the lower tail. Commons Math sums a
 * continued fraction at every call, which would be most of a sampler's time, so here it only fills a table of Taylor
 * series.
 */
public final class Normal {
    private static final int STEPS_PER_UNIT = 32;
    private static final int REACH = 8;
    private static final int MIDDLE = REACH * STEPS_PER_UNIT;
    private static final int TERMS = 9;
    private static final double LOG_ROOT_TWO_PI = 0.5 * FastMath.log(2 * Math.PI);

    /** At k TERMS + n: the coefficient of h^n about node k, which is (k - MIDDLE) / STEPS_PER_UNIT. */
    private static final double[] SERIES = series();

    private Normal() {}

    /** About each node from -REACH to REACH. The n-th derivative of the density is (-1)^n He_n(x) times it. */
    private static double[] series() {
        var series = new double[(2 * MIDDLE + 1) * TERMS];
        for (int k = 0; k <= 2 * MIDDLE; k++) {
            double x = (k - MIDDLE) / (double) STEPS_PER_UNIT;
            series[k * TERMS] = k > MIDDLE
                    ? 1 - series[(2 * MIDDLE - k) * TERMS]
                    : Gamma.regularizedGammaQ(0.5, x * x / 2, 1e-16, 10_000) / 2;
            double previous = 0;
            double derivative = FastMath.exp(logDensity(x));
            double factorial = 1;
            for (int n = 1; n < TERMS; n++) {
                factorial *= n;
                series[k * TERMS + n] = derivative / factorial;
                double next = -x * derivative - (n - 1) * previous;
                previous = derivative;
                derivative = next;
            }
        }
        return series;
    }

    public static double logDensity(double x) {
        return -x * x / 2 - LOG_ROOT_TWO_PI;
    }

    public static double logCdf(double x) {
        return x < -REACH ? logDensity(x) + FastMath.log(millsRatio(-x)) : FastMath.log(cdf(x));
    }

    public static double cdf(double x) {
        if (Math.abs(x) > REACH) {
            return x > 0 ? 1 : x < -40 ? 0 : FastMath.exp(logDensity(x)) * millsRatio(-x);
        }
        int k = (int) (x * STEPS_PER_UNIT + (MIDDLE + 0.5));
        double h = x - (k - MIDDLE) * (1.0 / STEPS_PER_UNIT);
        // The even and the odd powers are summed apart, so that the two can run side by side.
        double h2 = h * h;
        double[] s = SERIES;
        int at = k * TERMS;
        double even = s[at] + h2 * (s[at + 2] + h2 * (s[at + 4] + h2 * (s[at + 6] + h2 * s[at + 8])));
        return even + h * (s[at + 1] + h2 * (s[at + 3] + h2 * (s[at + 5] + h2 * s[at + 7])));
    }

    /** Phi(-x) / phi(x) = 1 / (x + 1 / (x + 2 / (x + ...))): Laplace's continued fraction, for x beyond the table. */
    private static double millsRatio(double x) {
        double fraction = x;
        for (int n = 16; n > 0; n--) {
            fraction = x + n / fraction;
        }
        return 1 / fraction;
    }
}
