package dev.lacuna.engine.random;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * PG(1, c), exactly, by Devroye's method as in Polson, Scott and Windle (2013). With z = |c| / 2, four times the draw has
 * the density of c = 0 tilted by exp(-z^2 x / 2). The proposal is that for the tabulated z just below, and the rest of
 * the tilt is a further acceptance step, so the usual path evaluates no elementary function.
 */
public final class PolyaGamma {
    private static final double SPLIT = 0.64;
    private static final int STEPS_PER_UNIT = 16;
    private static final double[] RIGHT_SHARES = IntStream.range(0, 12 * STEPS_PER_UNIT)
            .mapToDouble(k -> rightShare(k / (double) STEPS_PER_UNIT))
            .toArray();

    /** The series' second term is less than 0.0058 of its first. */
    private static final double SURELY_ACCEPTED = 0.994;

    private PolyaGamma() {}

    private static double rate(double z) {
        return Math.PI * Math.PI / 8 + z * z / 2;
    }

    private static double rightShare(double z) {
        double root = Math.sqrt(SPLIT);
        double logRight = FastMath.log(Math.PI / (2 * rate(z))) - rate(z) * SPLIT;
        double below = FastMath.exp(-z + Normal.logCdf((SPLIT * z - 1) / root) - logRight);
        double above = FastMath.exp(z + Normal.logCdf(-(SPLIT * z + 1) / root) - logRight);
        return 1 / (1 + 2 * (below + above));
    }

    /** NaN for a c that is not finite. */
    public static double sample(double c, Rng rng) {
        double exact = Math.abs(c) / 2;
        if (!(exact < 1e100)) {
            return Double.NaN;
        }
        int k = (int) (exact * STEPS_PER_UNIT);
        double z = k < RIGHT_SHARES.length ? k * (1.0 / STEPS_PER_UNIT) : exact;
        double share = k < RIGHT_SHARES.length ? RIGHT_SHARES[k] : rightShare(z);
        double tilt = (exact * exact - z * z) / 2;
        while (true) {
            double x = rng.uniform() < share ? SPLIT + rng.exponential() / rate(z) : left(z, rng);
            double u = rng.uniform();
            // 1 - t is below exp(-t).
            if (u < SURELY_ACCEPTED * (1 - tilt * x) || isBelowSeries(u * FastMath.exp(tilt * x), x)) {
                return x / 4;
            }
        }
    }

    /** The inverse Gaussian with mean 1 / z and shape 1, below the split. */
    private static double left(double z, Rng rng) {
        double x;
        if (z < 1 / SPLIT) {
            double e;
            do {
                e = rng.exponential();
                x = SPLIT / ((1 + SPLIT * e) * (1 + SPLIT * e));
            } while (2 * rng.exponential() < SPLIT * e * e + z * z * x);
        } else {
            do {
                double normal = rng.normal();
                double half = normal * normal / (2 * z);
                double larger = 1 + half + Math.sqrt(half * (2 + half));
                x = (rng.uniform() * (1 + larger) < larger ? 1 / larger : larger) / z;
            } while (x > SPLIT);
        }
        return x;
    }

    /** The alternating series, over its first term. */
    private static boolean isBelowSeries(double u, double x) {
        double exponent = x > SPLIT ? -Math.PI * Math.PI * x / 2 : -2 / x;
        double sum = 1;
        for (int j = 1; ; j++) {
            double term = (2 * j + 1) * FastMath.exp(exponent * j * (j + 1));
            sum += j % 2 == 1 ? -term : term;
            if (j % 2 == 1 ? u <= sum : u > sum) {
                return j % 2 == 1;
            }
        }
    }
}
