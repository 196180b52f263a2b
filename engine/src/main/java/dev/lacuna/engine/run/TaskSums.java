package dev.lacuna.engine.run;

import dev.lacuna.engine.model.Part;
import dev.lacuna.engine.pool.Moments;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Folds one task's batches in their order, holding back those that come early. */
final class TaskSums {
    private final int drawBatches;
    private final int batches;
    private final Moments[] moments;
    private final double[] summary;
    private final Map<Integer, double[]> early = new HashMap<>();
    private int next;
    private int summarised;

    TaskSums(Fit fit, Part part) {
        drawBatches = fit.drawBatches(part);
        batches = fit.batches(part);
        moments = emptyMoments(fit);
        summary = new double[fit.sampler().summarySize(part)];
    }

    static Moments[] emptyMoments(Fit fit) {
        var moments = new Moments[fit.rowSize() / 2];
        Arrays.setAll(moments, k -> new Moments());
        return moments;
    }

    synchronized void add(Batch batch) {
        if (batch.index() >= next) {
            early.putIfAbsent(batch.index(), batch.values());
        }
        for (double[] values = early.remove(next); values != null; values = early.remove(next)) {
            if (next++ < drawBatches) {
                fold(values);
            } else {
                System.arraycopy(values, 0, summary, summarised, values.length);
                summarised += values.length;
            }
        }
    }

    private void fold(double[] rows) {
        for (int at = 0; at < rows.length; ) {
            for (Moments quantity : moments) {
                quantity.add(rows[at], rows[at + 1]);
                at += 2;
            }
        }
    }

    /** Adds this task's moments to the totals, and returns its summary. */
    synchronized double[] addTo(Moments[] totals) {
        if (next != batches) {
            throw new IllegalStateException("Batch " + next + " of a task has not been added");
        }
        for (int k = 0; k < totals.length; k++) {
            totals[k].add(moments[k]);
        }
        return summary;
    }
}
