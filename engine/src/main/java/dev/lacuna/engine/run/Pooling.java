package dev.lacuna.engine.run;

import dev.lacuna.engine.analyse.Estimand;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.model.Findings;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Rubin;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Collects what imputation made, and pools it. Sums run in draw order within a task and then in task order, so the
 * order of arrival changes no bit; a batch that comes twice counts once. Safe for several threads.
 */
public final class Pooling {
    private final Study study;
    private final Fit fit;
    private final Map<Integer, TaskSums> tasks = new HashMap<>();

    Pooling(Study study, Fit fit) {
        this.study = study;
        this.fit = fit;
    }

    public void add(Batch batch) {
        sums(batch.task()).add(batch);
    }

    private synchronized TaskSums sums(int task) {
        return tasks.computeIfAbsent(task, number -> new TaskSums(fit, fit.part(number)));
    }

    /**
     * The results, or nothing if the study needs the next round.
     *
     * @throws IllegalStateException if a batch of this round or an earlier one is absent
     * @throws FitException if the draws gave no finite result
     */
    public Optional<Results> finish(int round) {
        Moments[] moments = TaskSums.emptyMoments(fit);
        var summaries = new ArrayList<double[]>();
        for (int task = 0; task < (round + 1) * fit.parts(); task++) {
            summaries.add(sums(task).addTo(moments));
        }
        Findings findings = fit.sampler().findings(summaries);
        Trial trial = study.trial();
        var summary = new FitSummary(
                trial.subjectCount(), trial.outcome().observedCount(), Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        return Optional.of(new Results(estimates(moments), findings.parameters(), summary, findings.warnings()));
    }

    private List<Estimate> estimates(Moments[] moments) {
        Plan plan = study.plan();
        List<String> arms = study.trial().arms().levels();
        var estimates = new ArrayList<Estimate>();
        for (Rule rule : fit.rules()) {
            for (String visit : study.trial().visits()) {
                for (Estimand estimand : fit.ancova().estimands()) {
                    Pooled pooled = Rubin.pool(
                            moments[estimates.size()],
                            fit.ancova().df(),
                            Objects.requireNonNull(plan.inference().df()));
                    if (!Double.isFinite(pooled.estimate() + pooled.se())) {
                        throw new FitException("The imputations at visit " + visit + " gave no finite estimate.");
                    }
                    boolean isMean = estimand.kind() == Estimate.Kind.MEAN;
                    Pooled.Interval interval = pooled.interval(
                            plan.analysis().alpha(), plan.analysis().alternative());
                    estimates.add(new Estimate(
                            rule.scenario().name(),
                            visit,
                            estimand.kind(),
                            arms.get(estimand.arm()),
                            isMean ? null : arms.get(estimand.versus()),
                            pooled.estimate(),
                            pooled.se(),
                            pooled.df(),
                            interval.lower(),
                            interval.upper(),
                            interval.p(),
                            Estimate.Variance.RUBIN,
                            pooled.mcse(),
                            pooled.fmi()));
                }
            }
        }
        return estimates;
    }
}
