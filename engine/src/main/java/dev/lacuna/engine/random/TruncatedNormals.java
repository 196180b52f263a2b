package dev.lacuna.engine.random;

/**
 * Many truncated standard normals at once, each with its own bounds. A pass makes one proposal for every draw still
 * wanted and lists those rejected, with no branch to guess. {@link TruncatedNormal} draws the few that are left.
 */
public final class TruncatedNormals {
    private static final int PASSES = 4;

    /** By draw: its lower bound, which the caller sets. */
    public final double[] lower;

    /** By draw: its upper bound, likewise. */
    public final double[] upper;

    /** By draw: its latest proposal. */
    private final double[] draws;

    /** The draws still wanted, from the start. A pass writes each at the end of the list, and keeps it if rejected. */
    private final int[] wanted;

    private final Rng rng;

    public TruncatedNormals(int capacity, Rng rng) {
        this.rng = rng;
        lower = new double[capacity];
        upper = new double[capacity];
        draws = new double[capacity];
        wanted = new int[capacity];
    }

    /** A draw above each of the first n lower bounds. The next call overwrites them. */
    public double[] above(int n) {
        int left = 0;
        for (int i = 0; i < n; i++) {
            draws[i] = rng.normal();
            wanted[left] = i;
            left += Rng.oneIfNegative(draws[i] - lower[i]);
        }
        for (int pass = 1; pass < PASSES; pass++) {
            left = proposeExponentials(left);
        }
        for (int k = 0; k < left; k++) {
            draws[wanted[k]] = TruncatedNormal.above(lower[wanted[k]], rng);
        }
        return draws;
    }

    /** A draw between each of the first n pairs of bounds, which must be finite. The next call overwrites them. */
    public double[] between(int n) {
        for (int i = 0; i < n; i++) {
            wanted[i] = i;
        }
        int left = n;
        for (int pass = 0; pass < PASSES; pass++) {
            left = proposeUniforms(left);
        }
        for (int k = 0; k < left; k++) {
            draws[wanted[k]] = TruncatedNormal.between(lower[wanted[k]], upper[wanted[k]], rng);
        }
        return draws;
    }

    /** One pass with the exponential proposal of {@link TruncatedNormal}. Returns how many draws are still wanted. */
    private int proposeExponentials(int count) {
        int left = 0;
        for (int k = 0; k < count; k++) {
            int i = wanted[k];
            double rate = TruncatedNormal.bestRate(lower[i]);
            double x = lower[i] + rng.exponential() / rate;
            draws[i] = x;
            wanted[left] = i;
            left += Rng.oneIfNegative(2 * rng.exponential() - (x - rate) * (x - rate));
        }
        return left;
    }

    /** The same with its uniform proposal. */
    private int proposeUniforms(int count) {
        int left = 0;
        for (int k = 0; k < count; k++) {
            int i = wanted[k];
            // max(lower, 0) + min(upper, 0).
            double nearestZero = (lower[i] + Math.abs(lower[i])) / 2 + (upper[i] - Math.abs(upper[i])) / 2;
            double x = lower[i] + (upper[i] - lower[i]) * rng.uniform();
            draws[i] = x;
            wanted[left] = i;
            left += Rng.oneIfNegative(2 * rng.exponential() - (x - nearestZero) * (x + nearestZero));
        }
        return left;
    }
}
