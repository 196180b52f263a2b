package dev.lacuna.validation.trials;

import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.simulate.Measure;
import dev.lacuna.engine.simulate.Performance;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.report.markup.Page;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Evidence;
import dev.lacuna.validation.evidence.Jobs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Bias, type I error and coverage over many simulated trials. */
public final class RepeatedTrials implements Evidence {
    public static final int FULL_TRIALS = 10_000;
    static final double ALPHA = 0.05;

    /** Monte Carlo errors. A right method then fails one of the checks in under 1% of such studies. */
    static final double REACH = 3.5;

    /** Subjects from which the truth is found, for each trial. Its error is then a third of that of the bias. */
    private static final int TRUTH_PER_TRIAL = 40;

    final int trials;
    final List<Cell> cells;

    /** One analysis of one design. */
    record Cell(TrialDesign design, TriedPlan analysis, Measure truth, Performance performance, int failed) {
        /** The reported standard error over the actual one. */
        double seRatio() {
            return performance.modelSe().value() / performance.empiricalSe().value();
        }
    }

    RepeatedTrials(int trials, List<Cell> cells) {
        this.trials = trials;
        this.cells = cells;
    }

    public static RepeatedTrials run(int trials, Jobs jobs) {
        var cells = new ArrayList<Cell>();
        for (TrialDesign design : TrialDesign.values()) {
            for (TriedPlan analysis : TriedPlan.values()) {
                String activity = "Repeating trials: " + design.title + "; " + analysis.title;
                List<Optional<Estimate>> estimates = jobs.map(activity, trials, replicate -> {
                    Rng rng = design.stream(replicate);
                    Trial trial = design.trial(rng);
                    return analysis.of(trial, rng.seed() >>> 1);
                });
                cells.add(cell(design, analysis, estimates));
            }
        }
        return new RepeatedTrials(trials, cells);
    }

    private static Cell cell(TrialDesign design, TriedPlan analysis, List<Optional<Estimate>> estimates) {
        Measure truth = design.truth(analysis.trajectory, TRUTH_PER_TRIAL * estimates.size());
        var performance = new Performance(truth);
        List<Estimate> given = estimates.stream().flatMap(Optional::stream).toList();
        given.forEach(row -> performance.add(row.estimate(), row.se(), row.lower(), row.upper(), row.p() < ALPHA));
        return new Cell(design, analysis, truth, performance, estimates.size() - given.size());
    }

    Cell cell(TrialDesign design, TriedPlan analysis) {
        return cells.stream()
                .filter(cell -> cell.design == design && cell.analysis == analysis)
                .findFirst()
                .orElseThrow();
    }

    /** How far a type I error or a coverage may stray. */
    double reach() {
        return REACH * Math.sqrt(ALPHA * (1 - ALPHA) / trials);
    }

    List<Check> checks(Cell cell) {
        String name = cell.design.title + "; " + cell.analysis.title;
        Performance found = cell.performance;
        boolean conservative = cell.analysis == TriedPlan.J2R_RUBIN;
        double bias = REACH * found.bias().mcse();
        var checks = new ArrayList<Check>();
        checks.add(Check.between(name, "trials with no result", 0, 0, 0, cell.failed));
        checks.add(Check.between(name, "bias", 0, -bias, bias, found.bias().value()));
        // With no effect, an interval misses exactly when its test rejects.
        if (cell.design == TrialDesign.NO_EFFECT) {
            double least = conservative ? 0 : ALPHA - reach();
            checks.add(Check.between(
                    name,
                    "type I error",
                    ALPHA,
                    least,
                    ALPHA + reach(),
                    found.rejection().value()));
        } else {
            double most = conservative ? 1 : 1 - ALPHA + reach();
            checks.add(Check.between(
                    name,
                    "coverage",
                    1 - ALPHA,
                    1 - ALPHA - reach(),
                    most,
                    found.coverage().value()));
        }
        if (conservative) {
            double least = 1 + REACH / Math.sqrt(2.0 * trials);
            checks.add(Check.between(
                    name, "reported over actual SE", Double.NaN, least, Double.POSITIVE_INFINITY, cell.seRatio()));
        }
        return checks;
    }

    static String percent(double share) {
        return Numbers.fixed(100 * share, 2) + "%";
    }

    @Override
    public String id() {
        return "trials";
    }

    @Override
    public String title() {
        return "Type I error and coverage";
    }

    @Override
    public List<Check> checks() {
        return cells.stream().flatMap(cell -> checks(cell).stream()).toList();
    }

    @Override
    public List<String> summary() {
        var lines = new ArrayList<>(List.of(Numbers.count(trials) + " trials with no effect, and as many with one"));
        for (TriedPlan analysis : TriedPlan.values()) {
            Cell none = cell(TrialDesign.NO_EFFECT, analysis);
            Performance some = cell(TrialDesign.EFFECT, analysis).performance;
            lines.add(analysis.title + ": type I error "
                    + percent(none.performance.rejection().value())
                    + ", coverage " + percent(some.coverage().value()) + ", power "
                    + percent(some.rejection().value())
                    + ", reported over actual SE " + Numbers.fixed(none.seRatio(), 2));
        }
        return lines;
    }

    @Override
    public void write(Page page) {
        TrialsSection.write(page, this);
    }
}
