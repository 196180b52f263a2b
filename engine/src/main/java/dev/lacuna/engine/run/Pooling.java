package dev.lacuna.engine.run;

import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Collects what imputation made, and pools it. Sums run in draw order within a task and then in task order, so the
 * order of arrival changes no bit; a batch that comes twice counts once. Safe for several threads.
 */
public final class Pooling {
    private final Study study;
    private final Map<Integer, TaskSums> tasks = new HashMap<>();

    Pooling(Study study) {
        this.study = study;
    }

    public void add(Batch batch) {
        sums(batch.task()).add(batch);
    }

    private synchronized TaskSums sums(int task) {
        return tasks.computeIfAbsent(task, number -> new TaskSums(study.fitOf(number), study.partOf(number)));
    }

    /**
     * The results, or nothing if the study needs the next round.
     *
     * @throws IllegalStateException if a batch of this round or an earlier one is absent
     * @throws FitException if the draws gave no finite result
     */
    public Optional<Results> finish(int round) {
        Schedule schedule = study.schedule();
        var fits = new ArrayList<PooledFit>();
        double largestError = 0;
        for (Fit fit : study.fits()) {
            var totals = new Totals(fit.imputation());
            var summaries = new ArrayList<double[]>();
            for (int part = 0; part < (round + 1) * schedule.parts(); part++) {
                summaries.add(sums(study.task(fits.size(), part)).addTo(totals));
            }
            var pooled = new PooledFit(study, fit, totals, summaries);
            largestError = Math.max(largestError, pooled.largestMonteCarloError());
            fits.add(pooled);
        }
        boolean precise = !(largestError >= schedule.wantedError());
        return precise || schedule.isLast(round) ? Optional.of(results(fits, round, precise)) : Optional.empty();
    }

    /** In the plan's order. The parameters are those of the first scenario's fit. */
    private Results results(List<PooledFit> fits, int round, boolean precise) {
        Plan plan = study.plan();
        Trial trial = study.trial();
        var estimates = new ArrayList<Estimate>();
        for (Scenario scenario : plan.scenarios()) {
            fits.forEach(fit -> estimates.addAll(fit.estimates(scenario)));
        }
        var tippingPoints = new ArrayList<TippingPoint>();
        for (Tipping request : new LinkedHashSet<>(plan.tippingPoints())) {
            fits.forEach(fit -> tippingPoints.addAll(fit.tippingPoints(request)));
        }
        var warnings = new LinkedHashSet<>(EventWarnings.of(plan, trial));
        fits.forEach(fit -> warnings.addAll(fit.warnings()));
        int imputations = study.schedule().imputations(round);
        if (!precise) {
            warnings.add(new Warning(
                    Warning.Code.CONVERGENCE,
                    "A Monte Carlo error is still above inference.imputations.mcse after the most imputations allowed, "
                            + imputations + "."));
        }
        Findings findings = fits.get(0).findings();
        Findings.Quality quality = findings.quality();
        var summary = new FitSummary(
                trial.subjectCount(),
                trial.outcome().observedCount(),
                imputations,
                quality.covariance(),
                quality.logLikelihood(),
                quality.aic(),
                quality.bic(),
                quality.dic(),
                quality.rmse());
        var tests = new ArrayList<>(findings.tests());
        study.mcarTest().ifPresent(tests::add);
        return new Results(
                estimates,
                findings.parameters(),
                tests,
                tippingPoints,
                summary,
                List.copyOf(warnings),
                findings.traces(),
                findings.residuals());
    }
}
