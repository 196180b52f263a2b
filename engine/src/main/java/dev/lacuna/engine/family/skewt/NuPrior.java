package dev.lacuna.engine.family.skewt;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * The penalised-complexity prior on nu of Tang (2019), A.1.4: exponential in D = sqrt(2 KL), the distance from the
 * normal with the same covariance. The bounds are ours, and so is the rate lambda, which puts half of it below nu = 10.
 */
final class NuPrior {
    /** Beyond this, KL is lost to cancellation; and without a bound nu has no posterior mean. */
    static final double LARGEST = 1000;

    private final int p;
    private final double rate;

    NuPrior(int visits) {
        p = visits;
        rate = FastMath.log(2) / distance(10);
    }

    double rate() {
        return rate;
    }

    /**
     * D, which the paper calls d(nu). With a = (nu + p) / 2:
     *
     * <pre>
     * KL = (p / 2) (1 + log(2 / (nu - 2))) + logGamma(a) - logGamma(nu / 2) - a (digamma(a) - digamma(nu / 2))
     * </pre>
     */
    double distance(double nu) {
        double half = (nu + p) / 2;
        double kl = p / 2.0 * (1 + FastMath.log(2 / (nu - 2)))
                + Gamma.logGamma(half)
                - Gamma.logGamma(nu / 2)
                - half * (Gamma.digamma(half) - Gamma.digamma(nu / 2));
        return Math.sqrt(2 * kl);
    }

    /**
     * The log of lambda exp(-lambda D) |KL'| / D, not renormalised for the bound. The derivative is ours:
     *
     * <pre>
     * -KL' = p / (2 (nu - 2)) + ((nu + p) / 4) (trigamma((nu + p) / 2) - trigamma(nu / 2))
     * </pre>
     */
    double logDensity(double nu) {
        if (!(nu > 2 && nu <= LARGEST)) {
            return Double.NEGATIVE_INFINITY;
        }
        double slope = p / (2 * (nu - 2)) + (nu + p) / 4 * (Gamma.trigamma((nu + p) / 2) - Gamma.trigamma(nu / 2));
        double distance = distance(nu);
        return FastMath.log(rate * Math.abs(slope) / distance) - rate * distance;
    }
}
