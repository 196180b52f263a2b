package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.sequential.ObservedDensity;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.random.TruncatedNormal;
import dev.lacuna.engine.random.TruncatedT;

/**
 * Draws a subject's W and then d, given their observed values alone: the first two factors in the last line of
 * equation (19) of Tang (2019). An infinite nu gives the skew-normal model of A.2, and no W the t model of A.3.
 */
final class Latents {
    private Latents() {}

    /**
     * W | y_o ~ t(location mu_w1, squared scale b_d / (b_a L_w11^2), b_a df), above 0. This corrects equation (20),
     * which draws a gamma and then a truncated normal. That is not the same, since truncation reweights the gamma.
     *
     * @param distance b_d - nu
     * @param mean mu_w1
     * @param rootPrecision L_w11
     * @param df b_a, which is nu + o_i
     */
    static double skewing(double distance, double mean, double rootPrecision, double df, double nu, Rng rng) {
        if (nu == Double.POSITIVE_INFINITY) {
            return mean + TruncatedNormal.above(-mean * rootPrecision, rng) / rootPrecision;
        }
        double scale = Math.sqrt((nu + distance) / df) / rootPrecision;
        return mean + scale * TruncatedT.above(-mean / scale, df, rng);
    }

    /** W for the subject last given to {@code density}; 0 if the model is not skewed. */
    static double skewing(SkewT model, ObservedDensity density, double nu, Rng rng) {
        return model.skewed()
                ? skewing(density.distance, density.mean, density.rootPrecision, nu + density.observed, nu, rng)
                : 0;
    }

    /** d for that subject, given their W. */
    static double weight(SkewT model, ObservedDensity density, double skewing, double nu, Rng rng) {
        double distance = distanceWith(skewing, density.distance, density.mean, density.rootPrecision);
        return weight(distance, density.observed + model.skewingTerms(), nu, rng);
    }

    /** The squared distance of the observed values and W together: b_d - nu + (W - mu_w1)^2 L_w11^2. */
    static double distanceWith(double skewing, double distance, double mean, double rootPrecision) {
        double z = (skewing - mean) * rootPrecision;
        return distance + z * z;
    }

    /**
     * d | W, y_o ~ Gamma((nu + dimension) / 2, (nu + distance) / 2), as in equation (20) and item 3 of A.3.
     *
     * @param distance that of {@link #distanceWith}
     * @param dimension of what the distance is over: o_i + k
     */
    static double weight(double distance, int dimension, double nu, Rng rng) {
        return nu == Double.POSITIVE_INFINITY ? 1 : rng.chiSquare(nu + dimension) / (nu + distance);
    }
}
