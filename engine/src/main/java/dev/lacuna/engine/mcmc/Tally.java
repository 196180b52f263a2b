package dev.lacuna.engine.mcmc;

import java.util.Arrays;

/**
 * Summarises one chain's parameters in memory that does not grow with its length: means of consecutive blocks, the
 * variance of each half, and a histogram. {@link ChainSummary} reads what it writes.
 */
public final class Tally {
    /** The first iterations are held back to place the histogram's bins. */
    private static final int PILOT = 100;

    /** More values than this would not sharpen a quantile enough to pay for binning them. */
    private static final int MOST_BINNED = 25_000;

    private final int parameters;
    private final long blockLength;
    private final int blocks;
    private final long binEvery;

    /** By parameter: its first value in this half of the chain. Deviations from it lose less to rounding. */
    private final double[] origin;

    /** By parameter: the sum of its deviations in this block. */
    private final double[] sums;

    /** By parameter: the sum of their squares in this half. */
    private final double[] squares;

    /** The values held back, by iteration binned and parameter. */
    private final double[][] pilot;

    /** Laid out as {@link ChainSummary} says. */
    private final double[] summary;

    private int block;
    private long inBlock;
    private long untilBinned;
    private int heldBack;

    /** @param iterations a value of {@link ChainSummary#roundUp} */
    public Tally(int parameters, long iterations) {
        this.parameters = parameters;
        blocks = ChainSummary.blocks(iterations);
        blockLength = iterations / blocks;
        binEvery = 1 + iterations / MOST_BINNED;
        origin = new double[parameters];
        sums = new double[parameters];
        squares = new double[parameters];
        pilot = new double[(int) Math.min(PILOT, iterations)][parameters];
        summary = new double[parameters * ChainSummary.SIZE];
    }

    public void add(double[] values) {
        if (inBlock == 0 && block % (blocks / 2) == 0) {
            System.arraycopy(values, 0, origin, 0, parameters);
        }
        for (int k = 0; k < parameters; k++) {
            double deviation = values[k] - origin[k];
            sums[k] += deviation;
            squares[k] += deviation * deviation;
        }
        if (untilBinned == 0) {
            bin(values);
            untilBinned = binEvery;
        }
        untilBinned--;
        inBlock++;
        if (inBlock == blockLength) {
            closeBlock();
        }
    }

    /** {@link ChainSummary#SIZE} numbers for each parameter, once every iteration has been added. */
    public double[] summary() {
        return summary;
    }

    private void closeBlock() {
        for (int k = 0; k < parameters; k++) {
            summary[ChainSummary.startOf(k) + ChainSummary.BLOCK_MEANS + block] = origin[k] + sums[k] / blockLength;
            sums[k] = 0;
        }
        inBlock = 0;
        block++;
        if (block % (blocks / 2) == 0) {
            closeHalf(block / (blocks / 2) - 1);
        }
    }

    /** The variance is (the sum of squares - n shift^2) / (n - 1), where shift is the half's mean deviation. */
    private void closeHalf(int half) {
        int count = blocks / 2;
        double length = (double) count * blockLength;
        for (int k = 0; k < parameters; k++) {
            int at = ChainSummary.startOf(k);
            double shift = 0;
            for (int b = 0; b < count; b++) {
                shift += (summary[at + ChainSummary.BLOCK_MEANS + half * count + b] - origin[k]) / count;
            }
            summary[at + ChainSummary.HALF_VARIANCES + half] =
                    Math.max(0, squares[k] - length * shift * shift) / (length - 1);
            squares[k] = 0;
        }
    }

    private void bin(double[] values) {
        if (heldBack == pilot.length) {
            count(values);
            return;
        }
        System.arraycopy(values, 0, pilot[heldBack], 0, parameters);
        heldBack++;
        if (heldBack == pilot.length) {
            placeBins();
            for (double[] held : pilot) {
                count(held);
            }
        }
    }

    /** The centre is the pilot's median, and the spread 1.5 times its interquartile range. */
    private void placeBins() {
        double[] column = new double[pilot.length];
        for (int k = 0; k < parameters; k++) {
            for (int t = 0; t < column.length; t++) {
                column[t] = pilot[t][k];
            }
            Arrays.sort(column);
            int quarter = column.length / 4;
            summary[ChainSummary.startOf(k) + ChainSummary.CENTRE] = column[column.length / 2];
            summary[ChainSummary.startOf(k) + ChainSummary.SPREAD] =
                    Math.max(1.5 * (column[column.length - 1 - quarter] - column[quarter]), Double.MIN_NORMAL);
        }
    }

    private void count(double[] values) {
        for (int k = 0; k < parameters; k++) {
            int at = ChainSummary.startOf(k);
            double position = ChainSummary.position(
                    values[k] - summary[at + ChainSummary.CENTRE], summary[at + ChainSummary.SPREAD]);
            summary[at + ChainSummary.COUNTS + Math.min((int) position, ChainSummary.BINS - 1)]++;
        }
    }
}
