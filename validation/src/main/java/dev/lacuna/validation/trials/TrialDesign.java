package dev.lacuna.validation.trials;

import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.simulate.AfterEvent;
import dev.lacuna.engine.simulate.Baseline;
import dev.lacuna.engine.simulate.Dropout;
import dev.lacuna.engine.simulate.Measure;
import dev.lacuna.engine.simulate.Population;
import dev.lacuna.engine.simulate.Recording;
import dev.lacuna.engine.simulate.Simulator;
import dev.lacuna.engine.simulate.Subject;
import dev.lacuna.engine.simulate.Variation;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The trial that is repeated. What follows dropout is never seen, so the same trials serve MAR and J2R. */
enum TrialDesign {
    NO_EFFECT("No effect", 0),
    EFFECT("An effect", -4);

    static final String DESCRIPTION =
            "Each trial has 100 subjects in two equal arms, a baseline covariate and 3 visits."
                    + " The outcome is normal, with SDs of 4, 5 and 6 given the baseline and correlations of 0.5 to 0.7. About"
                    + " three in ten drop out, more often after a high outcome, and 5% of earlier visits are missed. The"
                    + " estimand is the difference at the last visit, where the drug's effect, had nobody left, is 0 or −4.";
    static final String COVARIATE = "BASE";
    static final List<String> VISITS = List.of("1", "2", "3");
    private static final int SUBJECTS = 100;

    final String title;
    private final double effect;

    TrialDesign(String title, double effect) {
        this.title = title;
        this.effect = effect;
    }

    private Simulator simulator(AfterEvent.Trajectory trajectory) {
        var placebo = new double[VISITS.size()];
        double[] drug = {0.4 * effect, 0.75 * effect, effect};
        var dropout = new Dropout(new double[] {0, 0.17, 0.17}, 0, 0.12, 0, 0, 0);
        var after = new AfterEvent(trajectory, new double[VISITS.size()]);
        double[][] covariance = {{16, 13, 12}, {13, 25, 21}, {12, 21, 36}};
        return new Simulator(new Population(
                List.of(
                        new Population.Arm("Placebo", 1, placebo, 0, dropout, after),
                        new Population.Arm("Drug", 1, drug, 0, dropout, after)),
                placebo,
                List.of(new Baseline.Numeric(COVARIATE, 20, 4, null, new double[] {0.6, 0.5, 0.4})),
                new Variation(covariance, new double[VISITS.size()], Double.POSITIVE_INFINITY, null),
                new Recording.Continuous(false, null),
                0.05));
    }

    Rng stream(int replicate) {
        return Rng.of(title.hashCode(), Rng.Purpose.SIMULATED_TRIAL, replicate);
    }

    Trial trial(Rng rng) {
        List<Subject> subjects = simulator(AfterEvent.Trajectory.MAR).trial(SUBJECTS, rng);
        int[] arms = subjects.stream().mapToInt(Subject::arm).toArray();
        double[] base =
                subjects.stream().mapToDouble(one -> one.covariates()[0]).toArray();
        return new Trial(
                IntStream.range(0, SUBJECTS).mapToObj(i -> "S" + (1000 + i)).toList(),
                VISITS,
                new Arms("ARM", List.of("Placebo", "Drug"), arms, new int[2]),
                new Measured("Y", subjects.stream().map(Subject::outcomes).toArray(double[][]::new)),
                List.of(new Covariate.Numeric(COVARIATE, base)));
    }

    /** The mean difference between a subject's last outcomes in the two arms, if dropouts follow this trajectory. */
    Measure truth(AfterEvent.Trajectory trajectory, int subjects) {
        Simulator simulator = simulator(trajectory);
        Rng rng = Rng.of(title.hashCode(), Rng.Purpose.POPULATION, 0);
        int last = VISITS.size() - 1;
        var differences = new SummaryStatistics();
        for (int i = 0; i < subjects; i++) {
            List<Subject> twins = simulator.complete(1, rng);
            differences.addValue(twins.get(1).outcomes()[last] - twins.get(0).outcomes()[last]);
        }
        return Measure.mean(differences);
    }
}
