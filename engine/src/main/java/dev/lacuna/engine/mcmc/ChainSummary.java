package dev.lacuna.engine.mcmc;

import java.util.Arrays;

/** What a {@link Tally} kept of one parameter in one chain. */
public final class ChainSummary {
    static final int BINS = 128;
    private static final int MOST_BLOCKS = 128;

    static final int HALF_VARIANCES = 0;
    static final int CENTRE = 2;
    static final int SPREAD = 3;
    static final int BLOCK_MEANS = 4;
    static final int COUNTS = BLOCK_MEANS + MOST_BLOCKS;

    /** How many numbers describe one parameter. */
    public static final int SIZE = COUNTS + BINS;

    private final double[] values;
    private final int at;
    private final long iterations;
    private final double[] cumulative = new double[BINS + 1];

    public ChainSummary(double[] tally, int parameter, long iterations) {
        values = tally;
        at = parameter * SIZE;
        this.iterations = iterations;
        for (int bin = 0; bin < BINS; bin++) {
            cumulative[bin + 1] = cumulative[bin] + values[at + COUNTS + bin];
        }
    }

    /** The least chain length from {@code iterations} up that splits into equal blocks and halves. */
    public static long roundUp(long iterations) {
        long unit = iterations > MOST_BLOCKS ? MOST_BLOCKS : 8;
        return Math.max(1, (iterations + unit - 1) / unit) * unit;
    }

    static int blocks(long iterations) {
        return (int) Math.min(iterations, MOST_BLOCKS);
    }

    /** Maps the whole line onto (0, BINS), finely within a few spreads of the centre. */
    static double position(double deviation, double spread) {
        return BINS / 2.0 * (1 + deviation / (spread + Math.abs(deviation)));
    }

    long halfLength() {
        return iterations / 2;
    }

    double halfVariance(int half) {
        return values[at + HALF_VARIANCES + half];
    }

    /** The mean of each block, in order. */
    public double[] path() {
        return Arrays.copyOfRange(values, at + BLOCK_MEANS, at + BLOCK_MEANS + blocks(iterations));
    }

    double[] blockMeans(int half) {
        int count = blocks(iterations) / 2;
        int from = at + BLOCK_MEANS + half * count;
        return Arrays.copyOfRange(values, from, from + count);
    }

    /** The share of the chain below x. */
    double cdf(double x) {
        double position = position(x - values[at + CENTRE], values[at + SPREAD]);
        int bin = Math.min((int) position, BINS - 1);
        return (cumulative[bin] + (position - bin) * (cumulative[bin + 1] - cumulative[bin])) / cumulative[BINS];
    }
}
