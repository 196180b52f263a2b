package dev.lacuna.engine.analysis;

import dev.lacuna.engine.outcome.Lattice;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The values that each subject's outcome can take, where it is made from a score. The outcome may be the score itself,
 * its change from a covariate, or its percent change. A few values may be off the steps, as a prorated total is, and all
 * may have been saved to a few decimals, as thirds are.
 *
 * @param bySubject in the outcome's units
 * @param step a typical subject's, in the outcome's units
 * @param share of the observed values that are on the steps
 * @param blur by subject: how far the saved digits leave a value from its step
 * @param words to follow "steps of"
 */
record Steps(List<Lattice> bySubject, double step, double share, double[] blur, String words) {
    private static final double LEAST_SHARE = 0.85;
    /** Of values that are not at the centre. Fewer could be on the steps by chance. */
    private static final int FEWEST_WITNESSES = 6;
    /** Of a step, or of 1 if that is less. Sevenths saved to two decimals are within it. */
    private static final double TOLERANCE = 0.04;
    /** Steps that differ by less than this factor are taken for the same. */
    private static final double COARSER = 1.5;

    private static final double[] WHOLE_STEPS = {100, 50, 25, 20, 12.5, 10, 5, 4, 2.5, 2};
    /** A score may be the mean of this many whole numbers. */
    private static final int MOST_ITEMS = 20;

    /** A way to get the score back from the outcome: offset + scale * outcome, by subject. */
    private record Reading(double[] offsets, double[] scales, String of) {}

    /** The coarsest that the observed values show; of equal ones, those that most values are on. */
    static Optional<Steps> of(Trial trial) {
        int n = trial.subjectCount();
        Optional<Steps> best = Lattice.of(trial.grid())
                .map(exact ->
                        new Steps(Collections.nCopies(n, exact), exact.step(), 1, new double[n], exact.describeStep()));
        double centre = new Median().evaluate(trial.grid().observed().toArray());
        for (Reading reading : readings(trial)) {
            Optional<Steps> found = DoubleStream.concat(
                            Arrays.stream(WHOLE_STEPS),
                            IntStream.rangeClosed(1, MOST_ITEMS).mapToDouble(items -> 1.0 / items))
                    .mapToObj(step -> tried(trial.grid(), centre, reading, step))
                    .flatMap(Optional::stream)
                    .findFirst();
            if (found.isPresent() && (best.isEmpty() || found.get().isBetterThan(best.get()))) {
                best = found;
            }
        }
        return best;
    }

    private boolean isBetterThan(Steps other) {
        return step > COARSER * other.step || (COARSER * step > other.step && share > other.share);
    }

    private static List<Reading> readings(Trial trial) {
        var ones = new double[trial.subjectCount()];
        Arrays.fill(ones, 1);
        var readings = new ArrayList<>(List.of(new Reading(new double[ones.length], ones, "")));
        for (Covariate covariate : trial.covariates()) {
            if (covariate instanceof Covariate.Numeric baseline) {
                double[] values = baseline.values();
                readings.add(new Reading(values, ones, " in the score that changed from " + baseline.name()));
                if (Arrays.stream(values).allMatch(value -> value > 0)) {
                    readings.add(new Reading(
                            values,
                            Arrays.stream(values).map(value -> value / 100).toArray(),
                            " in the score that changed by that percentage from " + baseline.name()));
                }
            }
        }
        return readings;
    }

    /**
     * A value at the centre is no evidence: an outcome that is mostly 0 would be on any steps.
     *
     * @param step of the score
     */
    private static Optional<Steps> tried(OutcomeGrid outcome, double centre, Reading reading, double step) {
        double[][] y = outcome.values();
        double tolerance = TOLERANCE * Math.min(step, 1);
        int count = outcome.observedCount();
        int off = 0;
        var misses = new DescriptiveStatistics();

        int witnesses = 0;
        int witnessesOn = 0;
        for (int i = 0; i < y.length && off <= (1 - LEAST_SHARE) * count; i++) {
            for (double value : y[i]) {
                if (!Double.isNaN(value)) {
                    double score = reading.offsets[i] + reading.scales[i] * value;
                    double miss = Math.abs(score - step * Math.rint(score / step));
                    boolean isOn = miss <= tolerance;
                    boolean isWitness = reading.scales[i] * Math.abs(value - centre) > 2 * tolerance;
                    off += isOn ? 0 : 1;
                    witnesses += isWitness ? 1 : 0;
                    witnessesOn += isWitness && isOn ? 1 : 0;
                    if (isOn) {
                        misses.addValue(miss);
                    }
                }
            }
        }
        double share = (double) misses.getN() / count;
        if (share < LEAST_SHARE || witnessesOn < Math.max(FEWEST_WITNESSES, LEAST_SHARE * witnesses)) {
            return Optional.empty();
        }
        // Not the largest, since a prorated value can fall near a step.
        double blur = misses.getPercentile(90);
        List<Lattice> bySubject = IntStream.range(0, y.length)
                .mapToObj(i -> new Lattice(-reading.offsets[i] / reading.scales[i], step / reading.scales[i]))
                .toList();
        return Optional.of(new Steps(
                bySubject,
                step / new Median().evaluate(reading.scales),
                share,
                Arrays.stream(reading.scales).map(scale -> blur / scale).toArray(),
                new Lattice(0, step).describeStep() + reading.of));
    }

    /** The least value that is at least the bound once it is rounded. */
    double leastRoundedToAtLeast(int subject, double bound) {
        return bySubject.get(subject).leastRoundedToAtLeast(bound - blur[subject]);
    }

    /** The greatest value that is at most the bound once it is rounded. */
    double mostRoundedToAtMost(int subject, double bound) {
        return bySubject.get(subject).mostRoundedToAtMost(bound + blur[subject]);
    }
}
