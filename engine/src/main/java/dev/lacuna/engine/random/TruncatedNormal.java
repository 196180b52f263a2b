package dev.lacuna.engine.random;

/** Standard normals between bounds, by rejection (after Robert 1995). At least a third of proposals are accepted. */
public final class TruncatedNormal {
    private TruncatedNormal() {}

    /** Either bound may be infinite. NaN if a bound is, or if they are in the wrong order. */
    public static double between(double lower, double upper, Rng rng) {
        if (upper == Double.POSITIVE_INFINITY) {
            return above(lower, rng);
        }
        if (lower == Double.NEGATIVE_INFINITY) {
            return -above(-upper, rng);
        }
        if (!(lower < upper)) {
            return lower == upper ? lower : Double.NaN;
        }
        return lower + upper < 0 ? -mostlyPositive(-upper, -lower, rng) : mostlyPositive(lower, upper, rng);
    }

    /**
     * The proposal is a normal, a half-normal, or further out an exponential from the bound. That is accepted with
     * probability exp(-(x - rate)^2 / 2).
     */
    public static double above(double lower, Rng rng) {
        double x;
        if (lower < 0) {
            do {
                x = rng.normal();
            } while (x < lower);
        } else if (lower < 0.5) {
            do {
                x = Math.abs(rng.normal());
            } while (x < lower);
        } else if (lower < 1e100) {
            double rate = bestRate(lower);
            do {
                x = lower + rng.exponential() / rate;
            } while (2 * rng.exponential() < (x - rate) * (x - rate));
        } else {
            x = lower;
        }
        return x;
    }

    /** Of an exponential proposal that starts at the bound. */
    static double bestRate(double lower) {
        return (lower + Math.sqrt(lower * lower + 4)) / 2;
    }

    /**
     * For an interval whose middle is not below 0. Where the density varies little the proposal is uniform, and is
     * accepted with probability exp(-(x^2 - nearest^2) / 2), nearest being the point of the interval that is closest to
     * 0.
     */
    private static double mostlyPositive(double lower, double upper, Rng rng) {
        double nearest = Math.max(lower, 0);
        double x;
        if ((upper - nearest) * (upper + nearest) < 3) {
            do {
                x = lower + (upper - lower) * rng.uniform();
            } while (2 * rng.exponential() < (x - nearest) * (x + nearest));
        } else {
            do {
                x = above(lower, rng);
            } while (x > upper);
        }
        return x;
    }
}
