package dev.lacuna.engine.mcmc;

import java.util.Arrays;

/** What a {@link Tally} kept of one parameter in one chain. */
public final class ChainSummary {
    static final int BINS = 128;
    private static final int MOST_BLOCKS = 128;

    /** Where each part of a parameter's summary starts. First is the variance of each half of the chain. */
    static final int HALF_VARIANCES = 0;

    /** The histogram's centre and spread, as {@link #position} takes them. */
    static final int CENTRE = HALF_VARIANCES + 2;

    static final int SPREAD = CENTRE + 1;

    /** The mean of each block. */
    static final int BLOCK_MEANS = SPREAD + 1;

    /** The count in each bin. */
    static final int COUNTS = BLOCK_MEANS + MOST_BLOCKS;

    /** How many numbers describe one parameter. */
    public static final int SIZE = COUNTS + BINS;

    /** The whole tally. This parameter's numbers start {@link #at}. */
    private final double[] values;

    private final int at;
    private final long iterations;

    /** By bin, and for the end of the last: the count in all earlier bins. */
    private final double[] cumulative = new double[BINS + 1];

    public ChainSummary(double[] tally, int parameter, long iterations) {
        values = tally;
        at = startOf(parameter);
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

    /** Where a parameter's numbers start in a tally. */
    static int startOf(int parameter) {
        return parameter * SIZE;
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
