package dev.lacuna.engine.random;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * PG(1, c), exactly. With z = |c| / 2, four times the draw is when a Brownian motion with drift z first leaves (-1, 1).
 * The proposal is when it first reaches 1, an inverse Gaussian. The ratio of the densities is the alternating series of
 * Polson, Scott and Windle (2013) over its first term, which does not depend on z. Of the proposals, 1 / (1 + exp(-2z))
 * are accepted: nearly all where dropout is rare.
 */
public final class PolyaGamma {
    private static final int STEPS_PER_UNIT = 32;

    /** Beyond this the ratio is below the least uniform number. */
    private static final int REACH = 40;

    /** By node k: the ratio at k / STEPS_PER_UNIT. It falls with x, so its values at two nodes nearly always decide. */
    private static final double[] RATIOS = IntStream.rangeClosed(0, REACH * STEPS_PER_UNIT)
            .mapToDouble(k -> ratio(k / (double) STEPS_PER_UNIT))
            .toArray();

    private PolyaGamma() {}

    /** NaN for a c that is not finite. */
    public static double sample(double c, Rng rng) {
        double z = Math.abs(c) / 2;
        if (!(z < 1e100)) {
            return Double.NaN;
        }
        while (true) {
            double x = inverseGaussian(z, rng);
            if (x < REACH) {
                int k = (int) (x * STEPS_PER_UNIT);
                double u = rng.uniform();
                if (u < RATIOS[k + 1] || (u < RATIOS[k] && u < ratio(x))) {
                    return x / 4;
                }
            }
        }
    }

    /**
     * With mean 1 / z and shape 1, as one of two roots (Michael, Schucany and Haas 1976). It holds at z = 0 too. The
     * draw is 1 / root with probability root / (root + z), and otherwise root / z^2. The flags pick one without a
     * branch.
     */
    private static double inverseGaussian(double z, Rng rng) {
        double normal = rng.normal();
        double half = normal * normal / 2;
        double root = z + half + Math.sqrt(half * (half + 2 * z));
        int larger = Rng.oneIfNegative(root - rng.uniform() * (root + z));
        int smaller = 1 - larger;
        return (larger * root + smaller) / (larger * z * z + smaller * root);
    }

    /**
     * The sum over n from 0 of (-1)^n (2n + 1) q^(n (n + 1) / 2), with q = exp(-4 / x). By Jacobi's identity that is
     * the product over n from 1 of (1 - q^n)^3.
     */
    private static double ratio(double x) {
        double q = FastMath.exp(-4 / x);
        double product = 1;
        for (double power = q; power > 1e-17; power *= q) {
            product *= 1 - power;
        }
        return product * product * product;
    }
}
