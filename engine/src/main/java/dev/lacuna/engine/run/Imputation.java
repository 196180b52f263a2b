package dev.lacuna.engine.run;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.Estimand;
import dev.lacuna.engine.analysis.ShiftedAnalysis;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.Resamples;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Spread;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Turns each draw of one fit into a row of numbers. For each rule and visit, the row has an estimate and a variance
 * for each estimand, then whether the data were separated. Its tail has each tipping target's values.
 */
final class Imputation {
    private final Plan plan;
    private final Trial trial;
    private final Model model;
    private final List<Rule> rules;
    private final Procedure procedure;
    private final Design design;
    private final MissingCells missing;
    private final Resamples resamples;
    private final List<Estimand> estimands;
    private final double completeDf;
    private final int stride;
    private final List<TippingTarget> targets = new ArrayList<>();
    private final int rowSize;

    Imputation(Plan plan, Trial trial, Model model, List<Rule> rules) {
        this.plan = plan;
        this.trial = trial;
        this.model = model;
        this.rules = rules;
        procedure = Procedure.of(plan.inference());
        design = Design.of(trial, Objects.requireNonNull(plan.analysis().covariates()));
        missing = new MissingCells(trial.grid(), trial.everyone());
        resamples = new Resamples(trial, plan.inference());
        Analysis analysis = analysis(missing);
        estimands = analysis.estimands();
        completeDf = analysis.df();
        stride = 2 * estimands.size() + (notesSeparation() ? 2 : 0);
        int size = 0;
        for (Tipping request : plan.tippingPoints()) {
            for (Rule rule : rules) {
                if (rule.scenario().name().equals(request.scenario())) {
                    var target = new TippingTarget(request, rule, plan.analysis(), trial, estimands, size);
                    targets.add(target);
                    size += target.size();
                }
            }
        }
        rowSize = pooledSize() + size;
    }

    List<Rule> rules() {
        return rules;
    }

    Procedure procedure() {
        return procedure;
    }

    List<Estimand> estimands() {
        return estimands;
    }

    List<TippingTarget> targets() {
        return targets;
    }

    int rowSize() {
        return rowSize;
    }

    /** How much of a row is pairs that are pooled as they are. */
    int pooledSize() {
        return rules.size() * trial.visitCount() * stride;
    }

    /** The place of a pair in a row, counted in pairs. */
    int pair(int rule, int visit, int estimand) {
        return (rule * trial.visitCount() + visit) * stride / 2 + estimand;
    }

    boolean notesSeparation() {
        return plan.analysis().model() == AnalysisSpec.Kind.LOGISTIC
                || plan.analysis().model() == AnalysisSpec.Kind.PROPORTIONAL_ODDS;
    }

    /** Roughly the values that one draw makes the imputation step touch. */
    long workPerDraw() {
        boolean touchesEveryone = procedure.analysesResamples() || notesSeparation();
        return 1 + rules.size() * (touchesEveryone ? 4L * trial.subjectCount() * trial.visitCount() : missing.count());
    }

    Pooled pool(Spread spread) {
        return procedure.pool(spread, completeDf, plan.inference());
    }

    /** Whether the tails of rows must be kept whole, for a search. */
    boolean keepsTail() {
        return !targets.isEmpty() && !TippingTarget.isExact(plan.analysis());
    }

    ShiftedAnalysis shifted(TippingTarget target) {
        return target.shifted(missing, analysis(missing));
    }

    private Analysis analysis(MissingCells sample) {
        return Analysis.of(plan.analysis(), trial, design, sample);
    }

    /** @param first the index of the first draw among all of the fit's */
    double[] rows(double[] draws, int drawSize, int first) {
        var rows = new double[draws.length / drawSize * rowSize];
        Worker shared = procedure.analysesResamples() ? null : new Worker(missing);
        for (int d = 0; d < draws.length / drawSize; d++) {
            if (shared != null) {
                shared.fill(draws, d * drawSize, stream(first + d), rows, d * rowSize);
            } else {
                fillFromResample(draws, d * drawSize, drawSize, first + d, rows, d * rowSize);
            }
        }
        return rows;
    }

    /** The completed data sets behind {@link #rows}; of conditional mean imputation, only the trial's own. */
    void complete(double[] draws, int drawSize, int first, OutcomeGrid original, Consumer<CompletedData> out) {
        boolean logged = plan.model().transform() == ModelSpec.Transform.LOG;
        var worker = new Worker(missing);
        var data = new CompletedData(
                logged ? original : trial.grid(),
                missing,
                worker.outcomes,
                worker.completer.courses().deltas());
        int count = procedure.imputesMeans() ? 1 - first : draws.length / drawSize;
        for (int d = 0; d < count; d++) {
            worker.completer.load(draws, d * drawSize, procedure.imputesMeans() ? null : stream(first + d));
            for (int r = 0; r < rules.size(); r++) {
                worker.complete(r);
                for (int cell = 0; logged && cell < worker.outcomes.length; cell++) {
                    worker.outcomes[cell] = FastMath.exp(worker.outcomes[cell]);
                }
                out.accept(data.of(rules.get(r).scenario().name(), first + d + 1));
            }
        }
    }

    private Rng stream(int draw) {
        return Rng.of(plan.inference().seed(), Rng.Purpose.IMPUTATION, draw);
    }

    private void fillFromResample(double[] draws, int from, int drawSize, int index, double[] rows, int at) {
        int attempt = (int) draws[from + drawSize - 1];
        try {
            var worker = new Worker(new MissingCells(trial.grid(), resamples.members(index, attempt)));
            Rng rng = procedure.imputesMeans() ? null : stream(index);
            worker.fill(draws, from, rng, rows, at);
            if (procedure.repeats() == 2) {
                var second = new double[rowSize];
                worker.fill(draws, from, rng, second, 0);
                // A pair becomes the mean of its two estimates, and their variance.
                for (int k = 0; k < rowSize; k += 2) {
                    double difference = second[k] - rows[at + k];
                    rows[at + k] += difference / 2;
                    rows[at + k + 1] = difference * difference / 2;
                }
            }
        } catch (FitException e) {
            throw new FitException(resamples.describe(index) + ": " + e.getMessage());
        }
    }

    /** What one thread needs to complete and analyse one sample of subjects. */
    private final class Worker {

        private final Completer completer;
        private final Analysis analysis;
        private final MissingCells sample;
        private final double[] cells;
        private final double[] outcomes;
        private final ShiftedAnalysis[] shifted;

        Worker(MissingCells sample) {

            completer = model.completer(trial.grid(), sample, rules);
            analysis = analysis(sample);
            this.sample = sample;
            cells = new double[sample.count()];
            outcomes = trial.grid() instanceof Categorical ? cells.clone() : cells;
            shifted = new ShiftedAnalysis[targets.size()];
            Arrays.setAll(shifted, t -> targets.get(t).shifted(sample, analysis));
        }

        void complete(int rule) {
            completer.courses().complete(rule, cells);
            for (int cell = 0; trial.grid() instanceof Categorical && cell < cells.length; cell++) {
                outcomes[cell] = Completer.category(cells[cell], completer.cutpoints(sample.visit(cell)));
            }
        }

        void fill(double[] draws, int from, @Nullable Rng rng, double[] rows, int at) {
            completer.load(draws, from, rng);
            for (int r = 0; r < rules.size(); r++) {
                complete(r);
                for (int j = 0; j < trial.visitCount(); j++) {
                    if (analysis.analyse(j, outcomes, rows, at + 2 * pair(r, j, 0))) {
                        rows[at + 2 * pair(r, j, estimands.size())] = 1;
                    }
                }
                for (int t = 0; t < shifted.length; t++) {
                    if (targets.get(t).serves(rules.get(r))) {
                        shifted[t].take(cells, completer);
                        targets.get(t).write(shifted[t], rows, at + pooledSize());
                    }
                }
            }
        }
    }
}
