package dev.lacuna.validation.gallery;

import static dev.lacuna.validation.gallery.AwkwardTrial.ALPHA;

import dev.lacuna.engine.text.Numbers;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.gallery.RunCounts.Runs;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** A trial's type I error, from replicates with no effect, or its coverage, from replicates with one. */
record Rate(AwkwardTrial trial, boolean isCoverage, RunCounts counts) {
    /** The chance beyond each bound, as of a normal beyond 3.5 SDs. The bounds are binomial, so few runs may be judged. */
    private static final double TAIL = 0.00023;

    /** Small-sample rules err on the safe side, which is allowed down to this rate of errors. */
    static final double SAFEST = ALPHA / 2;

    /** The share of trials that may have no result. */
    static final double FAILURES = 0.01;

    String name() {
        return isCoverage ? "coverage" : "type I error";
    }

    static int mostErrors(int runs) {
        return new BinomialDistribution(null, runs, ALPHA).inverseCumulativeProbability(1 - TAIL);
    }

    static int fewestErrors(int runs) {
        return new BinomialDistribution(null, runs, SAFEST).inverseCumulativeProbability(TAIL);
    }

    /**
     * A warning excuses its own run and no other, so the runs with none must not err too often among themselves. Too
     * few errors are judged over all runs: those with enough responders in both arms, say, have similar counts, and a
     * right test then hardly ever rejects.
     */
    List<Check> checks() {
        Runs all = counts.all();
        Runs unwarned = counts.unwarned();
        String subject = trial.name() + (isCoverage ? "; an effect" : "; no effect");
        int warned = counts.warned();
        int most = mostErrors(all.count());
        var checks = new ArrayList<Check>();
        double mostFailures = Math.ceil(FAILURES * (all.count() + counts.failed()));
        checks.add(Check.between(subject, "trials with no result", 0, 0, mostFailures, counts.failed()));
        checks.add(check(subject, "all runs", all, fewestErrors(all.count()), most + warned));
        if (trial.warning() != null) {
            double needed = all.share(Math.max(0, all.errors() - most));
            checks.add(Check.between(subject, "share of runs that warned", Double.NaN, needed, 1, all.share(warned)));
            if (unwarned.count() > 0) {
                String which = "the " + Numbers.count(unwarned.count()) + " with no warning";
                checks.add(check(subject, which, unwarned, 0, mostErrors(unwarned.count())));
            }
        }
        return checks;
    }

    private Check check(String subject, String which, Runs runs, int fewestErrors, int mostErrors) {
        double one = of(runs, fewestErrors);
        double other = of(runs, Math.min(runs.count(), mostErrors));
        return Check.between(
                subject,
                name() + " of " + which,
                isCoverage ? 1 - ALPHA : ALPHA,
                Math.min(one, other),
                Math.max(one, other),
                of(runs, runs.errors()));
    }

    private double of(Runs runs, int errors) {
        return runs.share(isCoverage ? runs.count() - errors : errors);
    }

    /** Empty if there is no run. */
    String percentOf(Runs runs) {
        return runs.count() == 0 ? "" : percent(of(runs, runs.errors()));
    }

    String percentWarned() {
        return trial.warning() == null ? "" : percent(counts.all().share(counts.warned()));
    }

    static String percent(double share) {
        return Numbers.fixed(100 * share, 1) + "%";
    }
}
