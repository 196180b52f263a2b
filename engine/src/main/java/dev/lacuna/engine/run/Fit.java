package dev.lacuna.engine.run;

import dev.lacuna.engine.analyse.Ancova;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.model.Model;
import dev.lacuna.engine.model.Part;
import dev.lacuna.engine.model.Sampler;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * One fit and the scenarios that it serves. A task's batches are its draws, then its summary in pieces; imputation
 * turns each draw into a row of estimates and variances, and passes the summary on.
 */
final class Fit {
    /** 256 KB of doubles. */
    private static final int BATCH_VALUES = 32_768;

    /** Bounds a batch's imputation work, in cells, so that a large trial still spreads over workers. */
    private static final int BATCH_CELLS = 4_000_000;

    private final Plan plan;
    private final Model model;
    private final Sampler sampler;
    private final List<Rule> rules;
    private final MissingCells missing;
    private final Ancova ancova;
    private final int valuesPerRule;
    private final int drawsPerBatch;

    Fit(Plan plan, Trial trial, Model model, List<Rule> rules) {
        this.plan = plan;
        this.model = model;
        this.rules = rules;
        sampler = model.sampler();
        missing = new MissingCells(trial.outcome());
        ancova = new Ancova(
                trial, Design.of(trial, Objects.requireNonNull(plan.analysis().covariates())), missing);
        valuesPerRule = 2 * trial.visitCount() * ancova.estimands().size();
        long byWork = BATCH_CELLS / (1 + (long) missing.count() * rules.size());
        drawsPerBatch = (int) Math.max(1, Math.min(byWork, BATCH_VALUES / Math.max(sampler.drawSize(), rowSize())));
    }

    List<Rule> rules() {
        return rules;
    }

    Ancova ancova() {
        return ancova;
    }

    Sampler sampler() {
        return sampler;
    }

    /** How many numbers imputation makes of one draw. */
    int rowSize() {
        return rules.size() * valuesPerRule;
    }

    int parts() {
        return Objects.requireNonNull(plan.inference().chains());
    }

    Part part(int number) {
        long imputations = Objects.requireNonNull(plan.inference().imputations());
        int first = (int) (imputations * number / parts());
        return new Part(0, number, first, (int) (imputations * (number + 1) / parts()) - first);
    }

    int drawBatches(Part part) {
        return (part.draws() + drawsPerBatch - 1) / drawsPerBatch;
    }

    int batches(Part part) {
        return drawBatches(part) + (sampler.summarySize(part) + BATCH_VALUES - 1) / BATCH_VALUES;
    }

    void sample(int task, Part part, Consumer<Batch> out, BooleanSupplier cancelled) {
        var batcher = new Batcher(task, part.draws(), out);
        double[] summary = sampler.sample(part, batcher, cancelled);
        for (int from = 0, index = drawBatches(part); from < summary.length; from += BATCH_VALUES) {
            int to = Math.min(summary.length, from + BATCH_VALUES);
            out.accept(new Batch(task, index++, Arrays.copyOfRange(summary, from, to)));
        }
    }

    Batch impute(Part part, Batch batch) {
        if (batch.index() >= drawBatches(part)) {
            return batch;
        }
        int draws = batch.values().length / sampler.drawSize();
        long first = part.firstDraw() + (long) batch.index() * drawsPerBatch;
        Completer completer = model.completer(missing, rules);
        var cells = new double[missing.count()];
        double[] scratch = ancova.scratch();
        var rows = new double[draws * rowSize()];
        for (int d = 0; d < draws; d++) {
            Rng rng = Rng.of(plan.inference().seed(), Rng.Purpose.IMPUTATION, first + d);
            completer.load(batch.values(), d * sampler.drawSize(), rng);
            for (int r = 0; r < rules.size(); r++) {
                completer.complete(r, cells);
                ancova.analyse(cells, scratch, rows, d * rowSize() + r * valuesPerRule);
            }
        }
        return new Batch(batch.task(), batch.index(), rows);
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
