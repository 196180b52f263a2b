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
    private final double[] origin;
    private final double[] sums;
    private final double[] squares;
    private final double[][] pilot;
    private final double[] summary;
    private int block;
    private long inBlock;
    private long untilBinned;
    private int binned;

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
        if (untilBinned-- == 0) {
            untilBinned = binEvery - 1;
            bin(values);
        }
        if (++inBlock == blockLength) {
            closeBlock();
        }
    }

    /** {@link ChainSummary#SIZE} numbers for each parameter, once every iteration has been added. */
    public double[] summary() {
        return summary;
    }

    private void closeBlock() {
        for (int k = 0; k < parameters; k++) {
            summary[k * ChainSummary.SIZE + ChainSummary.BLOCK_MEANS + block] = origin[k] + sums[k] / blockLength;
            sums[k] = 0;
        }
        inBlock = 0;
        if (++block % (blocks / 2) == 0) {
            closeHalf(block / (blocks / 2) - 1);
        }
    }

    private void closeHalf(int half) {
        int count = blocks / 2;
        double length = (double) count * blockLength;
        for (int k = 0; k < parameters; k++) {
            int at = k * ChainSummary.SIZE;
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
        if (binned >= pilot.length) {
            count(values);
            return;
        }
        System.arraycopy(values, 0, pilot[binned++], 0, parameters);
        if (binned == pilot.length) {
            placeBins();
            for (double[] held : pilot) {
                count(held);
            }
        }
    }

    private void placeBins() {
        double[] column = new double[pilot.length];
        for (int k = 0; k < parameters; k++) {
            for (int t = 0; t < column.length; t++) {
                column[t] = pilot[t][k];
            }
            Arrays.sort(column);
            int quarter = column.length / 4;
            summary[k * ChainSummary.SIZE + ChainSummary.CENTRE] = column[column.length / 2];
            summary[k * ChainSummary.SIZE + ChainSummary.SPREAD] =
                    Math.max(1.5 * (column[column.length - 1 - quarter] - column[quarter]), Double.MIN_NORMAL);
        }
    }

    private void count(double[] values) {
        for (int k = 0, at = 0; k < parameters; k++, at += ChainSummary.SIZE) {
            double position = ChainSummary.position(
                    values[k] - summary[at + ChainSummary.CENTRE], summary[at + ChainSummary.SPREAD]);
            summary[at + ChainSummary.COUNTS + Math.min((int) position, ChainSummary.BINS - 1)]++;
        }
    }
}
