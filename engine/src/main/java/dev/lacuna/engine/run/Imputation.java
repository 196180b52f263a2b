package dev.lacuna.engine.run;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.Estimator;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.method.RefitDraw;
import dev.lacuna.engine.method.Resamples;
import dev.lacuna.engine.method.Sampler;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.protocol.Protocol;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.tipping.TippingRequest;
import dev.lacuna.engine.tipping.TippingTarget;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Turns each draw of one fit into a row of numbers: see {@link RowLayout}. */
final class Imputation {
    private final Imputing procedure;
    private final Analysis analysis;
    private final Trial trial;
    private final Completion completion;

    /** Present if each draw completes its own resample. */
    private final Optional<Resamples> resamples;

    private final List<Rule> rules;
    private final MissingCells everyone;
    private final List<TippingTarget> targets = new ArrayList<>();

    /** By target: the place of its scenario among the rules. */
    private final int[] ruleOfTarget;

    private final RowLayout layout;

    Imputation(Protocol.FromCompletedData estimation, Sampler sampler, List<Rule> rules) {
        completion = sampler.completion();
        this.rules = rules;
        procedure = estimation.procedure();
        resamples = procedure.analysedSamples().isPresent() ? sampler.resamples() : Optional.empty();
        analysis = estimation.analysis();
        trial = estimation.model().trial();
        everyone = new MissingCells(trial, trial.everyone());
        List<String> names = rules.stream().map(Rule::name).toList();
        for (TippingRequest request : estimation.tipping()) {
            if (names.contains(request.scenario())) {
                targets.add(new TippingTarget(
                        request, rules.get(names.indexOf(request.scenario())), analysis, procedure, everyone));
            }
        }
        ruleOfTarget = targets.stream()
                .mapToInt(target -> names.indexOf(target.request().scenario()))
                .toArray();
        layout = new RowLayout(
                rules.size(),
                analysis.pairs(),
                targets.stream().mapToInt(TippingTarget::size).toArray());
    }

    Imputing procedure() {
        return procedure;
    }

    Analysis analysis() {
        return analysis;
    }

    List<Rule> rules() {
        return rules;
    }

    List<TippingTarget> targets() {
        return targets;
    }

    RowLayout layout() {
        return layout;
    }

    /** Roughly the values that one draw makes the imputation step touch. */
    long workPerDraw() {
        boolean touchesEveryone = resamples.isPresent() || analysis.touchesEveryone();
        return 1 + rules.size() * (touchesEveryone ? 4L * trial.subjectCount() * trial.visitCount() : everyone.count());
    }

    double[] rows(Draws draws) {
        int size = layout.size();
        var rows = new double[draws.count() * size];

        if (resamples.isPresent()) {
            for (int d = 0; d < draws.count(); d++) {
                fillFromResample(resamples.get(), draws, d, rows, d * size);
            }
        } else {
            var worker = new Worker(everyone);
            for (int d = 0; d < draws.count(); d++) {
                worker.fill(draws.values(), draws.start(d), stream(draws.index(d)), rows, d * size);
            }
        }
        return rows;
    }

    /** The completed data sets behind {@link #rows}. Of conditional means, only the first draw's is of the trial. */
    void complete(Draws draws, OutcomeGrid original, Consumer<CompletedData> out) {
        boolean logged = procedure.model().scale() == ModelScale.LOG;
        Completer completer = completion.completer(trial, everyone, rules);
        var cells = new double[everyone.count()];
        var data = new CompletedData(logged ? original : trial.grid(), everyone, cells, completer.deltas());
        for (int d = 0; d < draws.count(); d++) {
            if (procedure.imputesMeans() && draws.index(d) > 0) {
                return;
            }
            completer.load(draws.values(), draws.start(d), stream(draws.index(d)));
            for (int r = 0; r < rules.size(); r++) {
                completer.complete(r, cells);
                if (logged) {
                    Arrays.setAll(cells, cell -> FastMath.exp(cells[cell]));
                }
                out.accept(data.of(rules.get(r).name(), draws.index(d) + 1));
            }
        }
    }

    /** Null for conditional means. */
    private @Nullable Rng stream(int draw) {
        return procedure.imputesMeans() ? null : Rng.of(procedure.seed(), Rng.Purpose.IMPUTATION, draw);
    }

    private void fillFromResample(Resamples resamples, Draws draws, int d, double[] rows, int at) {
        int index = draws.index(d);
        int[] members = resamples.members(index, RefitDraw.attempt(draws.values(), draws.start(d), draws.size()));
        try {
            var worker = new Worker(new MissingCells(trial, members));
            Rng rng = stream(index);
            worker.fill(draws.values(), draws.start(d), rng, rows, at);
            if (procedure.imputesTwice()) {
                var second = new double[layout.size()];
                worker.fill(draws.values(), draws.start(d), rng, second, 0);
                combine(rows, at, second);
            }
        } catch (FitException e) {
            throw new FitException(resamples.describe(index) + ": " + e.getMessage());
        }
    }

    /** Each pair becomes the mean of its two estimates, and their variance. */
    private static void combine(double[] rows, int at, double[] second) {
        for (int k = 0; k < second.length; k += 2) {
            double difference = second[k] - rows[at + k];
            rows[at + k] += difference / 2;
            rows[at + k + 1] = difference * difference / 2;
        }
    }

    /** What one thread needs to complete and analyse one sample of subjects. */
    private final class Worker {
        private final Completer completer;
        private final Estimator estimator;
        private final double[] cells;
        private final TippingTarget.Writer[] writers;

        Worker(MissingCells sample) {
            completer = completion.completer(trial, sample, rules);
            estimator = analysis.estimator(sample);
            cells = new double[sample.count()];
            writers = new TippingTarget.Writer[targets.size()];
            for (int t = 0; t < writers.length; t++) {
                writers[t] = targets.get(t).writer(sample, estimator);
            }
        }

        void fill(double[] draws, int start, @Nullable Rng rng, double[] rows, int at) {
            completer.load(draws, start, rng);
            for (int r = 0; r < rules.size(); r++) {
                completer.complete(r, cells);
                estimator.estimate(cells, rows, at + layout.startOfRule(r));
                for (int t = 0; t < writers.length; t++) {
                    if (ruleOfTarget[t] == r) {
                        writers[t].write(completer, rows, at + layout.startOfTarget(t));
                    }
                }
            }
        }
    }
}
