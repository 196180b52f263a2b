package dev.lacuna.engine.analysis;

import dev.lacuna.engine.impute.MissingCells;

/** The analysis of one sample, for any completion of it. It has state, so each thread needs its own. */
public interface Estimator {
    /**
     * Writes the {@link Analysis#pairs} of a completed data set, from {@code at} on.
     *
     * @param cells a value for each of the sample's {@link MissingCells}
     */
    void estimate(double[] cells, double[] row, int at);

    /** Writes at least the pairs of a quantity's visit, in a row that starts at 0. Only the cells that it uses are set. */
    default void estimate(Quantity quantity, double[] cells, double[] row) {
        estimate(cells, row, 0);
    }
}
