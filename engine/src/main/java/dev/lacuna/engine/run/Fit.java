package dev.lacuna.engine.run;

import dev.lacuna.engine.method.Part;
import dev.lacuna.engine.method.Sampler;
import dev.lacuna.engine.outcome.OutcomeGrid;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * One fit, as batches. A task's batches are its draws, then its summary in pieces; imputation turns each draw into a
 * row, and passes the summary on.
 */
final class Fit {
    /** Bounds a batch's imputation work, so that a large trial still spreads over workers. */
    private static final int BATCH_WORK = 4_000_000;

    private final Imputation imputation;
    private final Sampler sampler;
    private final int drawSize;
    private final int drawsPerBatch;

    Fit(Imputation imputation, Sampler sampler) {
        this.imputation = imputation;
        this.sampler = sampler;
        drawSize = sampler.drawSize();
        int bySize = Batch.USUAL_VALUES / Math.max(drawSize, imputation.layout().size());
        drawsPerBatch = (int) Math.max(1, Math.min(bySize, BATCH_WORK / imputation.workPerDraw()));
    }

    Imputation imputation() {
        return imputation;
    }

    Sampler sampler() {
        return sampler;
    }

    int drawBatches(Part part) {
        return (part.draws() + drawsPerBatch - 1) / drawsPerBatch;
    }

    int batches(Part part) {
        return drawBatches(part) + Batch.countFor(sampler.summarySize(part));
    }

    void sample(int task, Part part, Consumer<Batch> out, BooleanSupplier cancelled) {
        double[] summary = sampler.sample(part, new Batcher(task, part.draws(), out), cancelled);
        Batch.split(task, drawBatches(part), summary, out);
    }

    Batch impute(Part part, Batch batch) {
        return batch.index() < drawBatches(part)
                ? new Batch(batch.task(), batch.index(), imputation.rows(draws(part, batch)))
                : batch;
    }

    void complete(Part part, Batch batch, OutcomeGrid original, Consumer<CompletedData> out) {
        if (batch.index() < drawBatches(part)) {
            imputation.complete(draws(part, batch), original, out);
        }
    }

    private Draws draws(Part part, Batch batch) {
        return new Draws(batch.values(), drawSize, part.firstDraw() + batch.index() * drawsPerBatch);
    }

    /** Gathers draws, and sends each batch as soon as it is full. */
    private final class Batcher implements Consumer<double[]> {
        private final int task;
        private final Consumer<Batch> out;
        private int unbatched;
        private int index;
        private double[] values = new double[0];
        private int filled;

        Batcher(int task, int draws, Consumer<Batch> out) {
            this.task = task;
            this.out = out;
            unbatched = draws;
        }

        @Override
        public void accept(double[] draw) {
            if (filled == values.length) {
                int draws = Math.min(unbatched, drawsPerBatch);
                unbatched -= draws;
                values = new double[draws * draw.length];
                filled = 0;
            }
            System.arraycopy(draw, 0, values, filled, draw.length);
            filled += draw.length;
            if (filled == values.length) {
                out.accept(new Batch(task, index++, values));
            }
        }
    }
}
