package dev.lacuna.engine.run;

import dev.lacuna.engine.family.Part;
import java.util.HashMap;
import java.util.Map;

/** Folds one task's batches in their order, holding back those that come early. */
final class TaskSums {
    private final int rowSize;
    private final int drawBatches;
    private final int batches;
    private final Totals totals;
    private final double[] summary;
    private final Map<Integer, double[]> early = new HashMap<>();
    private int next;
    private int draw;
    private int summarised;

    TaskSums(Fit fit, Part part) {
        rowSize = fit.imputation().rowSize();
        drawBatches = fit.drawBatches(part);
        batches = fit.batches(part);
        totals = new Totals(fit.imputation());
        summary = new double[fit.sampler().summarySize(part)];
        draw = part.firstDraw();
    }

    synchronized void add(Batch batch) {
        if (batch.index() >= next) {
            early.putIfAbsent(batch.index(), batch.values());
        }
        for (double[] values = early.remove(next); values != null; values = early.remove(next)) {
            if (next++ < drawBatches) {
                for (int at = 0; at < values.length; at += rowSize) {
                    totals.add(draw++, values, at);
                }
            } else {
                System.arraycopy(values, 0, summary, summarised, values.length);
                summarised += values.length;
            }
        }
    }

    /** Adds this task's sums to the fit's, and returns its summary. */
    synchronized double[] addTo(Totals ofFit) {
        if (next != batches) {
            throw new IllegalStateException("Batch " + next + " of a task has not been added");
        }
        ofFit.add(totals);
        return summary;
    }
}
