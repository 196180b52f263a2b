package dev.lacuna.engine.random;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A stream of random numbers that depends only on the identity of the work, and is the same on every JVM. */
public final class Rng {
    private final XoShiRo256PlusPlus bits;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    private final ZigguratSampler.Exponential exponential;

    /** What a stream is for. The codes are part of every result: never change one. */
    public enum Purpose {
        CHAIN(1),
        IMPUTATION(2),
        BOOTSTRAP(3),
        SIMULATED_TRIAL(4),
        POPULATION(5);

        private final long code;

        Purpose(long code) {
            this.code = code;
        }
    }

    private Rng(SplitMix64 seeds) {
        bits = new XoShiRo256PlusPlus(seeds.next(), seeds.next(), seeds.next(), seeds.next());
        gaussian = ZigguratSampler.NormalizedGaussian.of(bits);
        exponential = ZigguratSampler.Exponential.of(bits);
    }

    /** The stream for one chain or draw. */
    public static Rng of(long seed, Purpose purpose, long index) {
        return new Rng(new SplitMix64(mix(mix(mix(seed) + purpose.code) + index)));
    }

    private static long mix(long value) {
        return new SplitMix64(value).next();
    }

    /**
     * Turns a coin toss into arithmetic. As a branch, the processor would guess it wrong, which costs more than a draw.
     */
    static int oneIfNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    /** Uniform on the open interval (0, 1). */
    public double uniform() {
        return ((bits.next() >>> 12) + 0.5) * 0x1p-52;
    }

    /** Uniform on 0 to n - 1. */
    public int below(int n) {
        return bits.nextInt(n);
    }

    public double normal() {
        return gaussian.sample();
    }

    public double exponential() {
        return exponential.sample();
    }

    /** A seed for a further stream. */
    public long seed() {
        return bits.next();
    }

    public double chiSquare(double df) {
        return 2 * gamma(df / 2);
    }

    /**
     * Gamma with rate 1, by Marsaglia and Tsang (2000). Commons RNG's sampler fixes its shape when it is built, and
     * below shape 1 returns values that depend on the processor. For a normal x, the proposal d v has v = (1 + c x)^3,
     * and is accepted with probability exp(x^2 / 2 + d (1 - v + log v)).
     */
    public double gamma(double shape) {
        if (shape < 1) {
            return gamma(shape + 1) * FastMath.pow(uniform(), 1 / shape);
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double x = normal();
            double root = 1 + c * x;
            if (root <= 0) {
                continue;
            }
            double v = root * root * root;
            double u = uniform();
            double x2 = x * x;
            // The squeeze bounds the remainder of log(root)'s cubic, so it tightens as the shape grows.
            if (x2 * x2 < 108 * d * Math.min(1, root) * (1 - u)
                    || FastMath.log(u) < 0.5 * x2 + d * (1 - v + FastMath.log(v))) {
                return d * v;
            }
        }
    }
}
