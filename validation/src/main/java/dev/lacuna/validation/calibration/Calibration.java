package dev.lacuna.validation.calibration;

import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.markup.Page;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Evidence;
import dev.lacuna.validation.evidence.Jobs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Simulation-based calibration (Talts and others 2018) of each sampler, as it is and with errors planted. */
public final class Calibration implements Evidence {
    public static final int FULL_REPLICATES = 1000;

    /** The most chance that correct samplers fail any test of uniformity. */
    static final double FALSE_ALARMS = 0.01;

    /** A failed chain is left out because of its draws, which could bias the ranks. So there must be few. */
    static final double FAILURES = 0.01;

    final int replicates;
    final List<Result> results;

    record Result(Target target, Ranks correct, List<Planted> planted) {}

    /** @param mistake the error, in words */
    record Planted(String mistake, Ranks ranks) {}

    Calibration(int replicates, List<Result> results) {
        this.replicates = replicates;
        this.results = results;
    }

    public static Calibration run(int replicates, Jobs jobs) {
        return new Calibration(
                replicates,
                Target.ALL.stream().map(target -> run(target, replicates, jobs)).toList());
    }

    static Result run(Target target, int replicates, Jobs jobs) {
        // Fewer replicates can only show a larger error.
        int times = (int) Math.ceil(Math.sqrt((double) FULL_REPLICATES / replicates));
        String activity = "Calibrating " + target.name();
        Ranks correct = Ranks.of(activity, target, TestedSampler.of(target.plan()), replicates, jobs);
        // A short study has time for one error in each sampler.
        List<Mistake> mistakes =
                replicates < FULL_REPLICATES ? List.of(target.inStep()) : List.of(target.inStep(), target.inPrior());
        var planted = new ArrayList<Planted>();
        for (Mistake mistake : mistakes) {
            String words = mistake.describe(times);
            TestedSampler sampler = mistake.plant(target.plan(), times);
            planted.add(new Planted(
                    words, Ranks.of(activity + ", with an error planted", target, sampler, replicates, jobs)));
        }
        return new Result(target, correct, planted);
    }

    int quantities() {
        return results.stream().mapToInt(r -> r.correct.quantities().size()).sum();
    }

    /** Bonferroni's, over every quantity of every sampler. */
    double threshold() {
        return FALSE_ALARMS / Math.max(1, quantities());
    }

    List<Check> checksOfCorrect(Result result) {
        String name = result.target.name();
        var checks = new ArrayList<Check>();
        checks.add(Check.between(name, "failed chains", 0, 0, FAILURES * replicates, result.correct.failed()));
        for (Ranks.Quantity quantity : result.correct.quantities()) {
            checks.add(Check.between(
                    name, "p for uniform ranks of " + quantity.name(), Double.NaN, threshold(), 1, quantity.p()));
        }
        return checks;
    }

    Check checkOfPlanted(Result result, Planted planted) {
        return Check.between(
                result.target.name(),
                "least p when " + planted.mistake,
                Double.NaN,
                0,
                threshold(),
                planted.ranks.leastUniform().p());
    }

    /** To two digits, however small. */
    static String p(double p) {
        return Numbers.fixed(p, Numbers.threeDigits(p) - 1);
    }

    @Override
    public String id() {
        return "calibration";
    }

    @Override
    public String title() {
        return "Calibration of the samplers";
    }

    @Override
    public List<Check> checks() {
        var checks = new ArrayList<Check>();
        for (Result result : results) {
            checks.addAll(checksOfCorrect(result));
            result.planted.forEach(planted -> checks.add(checkOfPlanted(result, planted)));
        }
        return checks;
    }

    @Override
    public List<String> summary() {
        var lines = new ArrayList<>(
                List.of(Numbers.count(replicates) + " replicates each; p below " + p(threshold()) + " is an alarm"));
        for (Result result : results) {
            lines.add(result.target.name() + ": least p "
                    + p(result.correct.leastUniform().p()) + "; with an error planted "
                    + result.planted.stream()
                            .map(planted -> p(planted.ranks.leastUniform().p()))
                            .collect(Collectors.joining(" and ")));
        }
        return lines;
    }

    @Override
    public void write(Page page) {
        CalibrationSection.write(page, this);
    }
}
