package dev.lacuna.engine.linalg;

import org.apache.commons.math3.util.FastMath;

/** A sum of logarithms, kept as a product so that a logarithm is taken only near the ends of the range. */
public final class LogProduct {
    private double log;
    private double product = 1;

    public void times(double factor) {
        product *= factor;
        if (product < 1e-100 || product > 1e100) {
            log += FastMath.log(product);
            product = 1;
        }
    }

    /** The logarithm of the product so far. Starts a new one. */
    public double take() {
        double sum = log + FastMath.log(product);
        log = 0;
        product = 1;
        return sum;
    }
}
