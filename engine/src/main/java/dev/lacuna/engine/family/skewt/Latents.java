package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.random.TruncatedNormal;
import dev.lacuna.engine.random.TruncatedT;

/** Draws a subject's W and then d, given their observed values alone. */
final class Latents {
    private Latents() {}

    /**
     * With d integrated out, W is a truncated t. The paper draws a gamma and then a truncated normal, which is not the
     * same, since truncation reweights the gamma.
     */
    static double skewing(double distance, double mean, double rootPrecision, double df, double nu, Rng rng) {
        if (nu == Double.POSITIVE_INFINITY) {
            return mean + TruncatedNormal.above(-mean * rootPrecision, rng) / rootPrecision;
        }
        double scale = Math.sqrt((nu + distance) / df) / rootPrecision;
        return mean + scale * TruncatedT.above(-mean / scale, df, rng);
    }

    /** The squared distance of the observed values and W together. */
    static double distanceWith(double skewing, double distance, double mean, double rootPrecision) {
        double z = (skewing - mean) * rootPrecision;
        return distance + z * z;
    }

    /** @param dimension of what the distance is over */
    static double weight(double distance, int dimension, double nu, Rng rng) {
        return nu == Double.POSITIVE_INFINITY ? 1 : rng.chiSquare(nu + dimension) / (nu + distance);
    }
}
