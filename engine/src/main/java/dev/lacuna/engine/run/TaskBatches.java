package dev.lacuna.engine.run;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Takes one task's batches in their order, holding back those that come early: its rows, and then its summary. */
final class TaskBatches {
    private final int rowBatches;
    private final Consumer<double[]> rows;
    private final double[] summary;
    private final Map<Integer, double[]> early = new HashMap<>();
    private int next;
    private int summarised;

    /** @param rows is given each batch of rows once, in order */
    TaskBatches(int rowBatches, int summarySize, Consumer<double[]> rows) {
        this.rowBatches = rowBatches;
        this.rows = rows;
        summary = new double[summarySize];
    }

    synchronized void add(Batch batch) {
        if (batch.index() >= next) {
            early.putIfAbsent(batch.index(), batch.values());
        }
        for (double[] values = early.remove(next); values != null; values = early.remove(next)) {
            if (next < rowBatches) {
                rows.accept(values);
            } else {
                System.arraycopy(values, 0, summary, summarised, values.length);
                summarised += values.length;
            }
            next++;
        }
    }

    /** @throws IllegalStateException if a batch is absent */
    synchronized double[] summary() {
        if (next != rowBatches + Batch.countFor(summary.length)) {
            throw new IllegalStateException("Batch " + next + " of a task has not been added");
        }
        return summary;
    }
}
