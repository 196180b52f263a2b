package dev.lacuna.engine.run;

import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.method.Part;
import dev.lacuna.engine.protocol.Protocol;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.tipping.TippingRequest;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The pooling of a study that imputes. */
final class DrawPooling implements Pooling {
    private final Protocol protocol;
    private final ManyDraws study;
    private final Map<Integer, TaskSums> tasks = new HashMap<>();

    /** The batches feed the totals, under their own lock. */
    private record TaskSums(TaskBatches batches, Totals totals) {}

    DrawPooling(Protocol protocol, ManyDraws study) {
        this.protocol = protocol;
        this.study = study;
    }

    @Override
    public void add(Batch batch) {
        sums(batch.task()).batches.add(batch);
    }

    private synchronized TaskSums sums(int task) {
        return tasks.computeIfAbsent(task, number -> {
            Fit fit = study.fitOf(number);
            Part part = study.partOf(number);
            var totals = new Totals(fit.imputation(), part.firstDraw());
            return new TaskSums(
                    new TaskBatches(fit.drawBatches(part), fit.sampler().summarySize(part), totals::addRows), totals);
        });
    }

    @Override
    public Optional<Results> finish(int round) {
        Schedule schedule = study.schedule();
        var fits = new ArrayList<PooledFit>();
        double largestError = 0;
        for (Fit fit : study.fits()) {
            var totals = new Totals(fit.imputation(), 0);
            var summaries = new ArrayList<double[]>();
            for (int part = 0; part < (round + 1) * schedule.parts(); part++) {
                TaskSums sums = sums(study.task(fits.size(), part));
                summaries.add(sums.batches.summary());
                totals.add(sums.totals);
            }
            var pooled = new PooledFit(fit, totals, summaries);
            largestError = Math.max(largestError, pooled.largestMonteCarloError());
            fits.add(pooled);
        }
        boolean precise = !(largestError >= schedule.wantedError());
        return precise || schedule.isLast(round)
                ? Optional.of(results(fits, schedule.imputations(round), precise))
                : Optional.empty();
    }

    /** In the plan's order. */
    private Results results(List<PooledFit> fits, int imputations, boolean precise) {
        var results = new ResultsBuilder(protocol);
        for (Rule rule : protocol.rules()) {
            fits.forEach(fit -> fit.addEstimates(rule.name(), protocol.plan().significance(), results));
        }
        for (TippingRequest request : new LinkedHashSet<>(study.tipping())) {
            fits.forEach(fit ->
                    results.add(fit.tippingPoints(request, protocol.plan().significance())));
        }
        results.warn(dropoutsWithoutEvents(protocol.trial()));
        fits.forEach(fit -> results.warn(fit.warnings()));
        if (!precise) {
            results.warn(List.of(new Warning(
                    Warning.Code.CONVERGENCE,
                    "A Monte Carlo error is still above inference.imputations.mcse after the most imputations allowed, "
                            + imputations + ".")));
        }
        return results.build(fits.get(0).findings(), imputations);
    }

    /** No strategy or delta reaches a dropout whom a table of events leaves out. */
    private static List<Warning> dropoutsWithoutEvents(Trial trial) {
        if (trial.events() == null) {
            return List.of();
        }
        var hasEvent = new BitSet();
        trial.events().forEach(event -> hasEvent.set(event.subject()));
        long count = IntStream.range(0, trial.subjectCount())
                .filter(i -> !hasEvent.get(i) && trial.outcome().visitsBeforeDropout(i) < trial.visitCount())
                .count();
        return count == 0
                ? List.of()
                : List.of(
                        new Warning(
                                Warning.Code.DATA,
                                "The table of events has no row for " + count
                                        + " of the subjects who dropped out. Every scenario imputes them as missing at random, with no delta."));
    }
}
