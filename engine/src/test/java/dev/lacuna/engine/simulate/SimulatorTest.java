package dev.lacuna.engine.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.random.Rng;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Moments and rates against closed forms, to 4 or more standard errors: a false alarm is under 1 in 500 in all. */
class SimulatorTest {
    private static final int N = 40_000;
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final double[][] SIGMA = {{4, 2, 1}, {2, 4, 2}, {1, 2, 4}};
    private static final double[] ZERO = new double[3];
    private static final Variation NORMAL = new Variation(SIGMA, ZERO, INFINITE, null);
    private static final Recording PLAIN = new Recording.Continuous(false, null);
    private static final Dropout NOBODY = new Dropout(ZERO, 0, 0, 0, 0, 0);

    private static Population oneArm(
            Variation variation, Recording recording, Dropout dropout, double gaps, Baseline... covariates) {
        double[] means = {1, 2, 3};
        return new Population(
                List.of(new Population.Arm("A", 1, means, 0, dropout, AfterEvent.none(3))),
                means,
                List.of(covariates),
                variation,
                recording,
                gaps);
    }

    private static List<Subject> trial(Population population) {
        return new Simulator(population).trial(N, Rng.of(1, Rng.Purpose.SIMULATED_TRIAL, 0));
    }

    private static double[] visit(List<Subject> subjects, int j) {
        return subjects.stream().mapToDouble(subject -> subject.outcomes()[j]).toArray();
    }

    private static double covariance(double[] x, double[] y) {
        return new Covariance().covariance(x, y);
    }

    private static double share(List<Subject> subjects, Predicate<Subject> test) {
        return subjects.stream().filter(test).count() / (double) subjects.size();
    }

    @Test
    void meansAreThoseOfTheWholeArmWhateverTheCovariates() {
        List<Subject> subjects = trial(oneArm(
                NORMAL,
                PLAIN,
                NOBODY,
                0,
                new Baseline.Numeric("BASE", 50, 2, null, new double[] {0, 0, 0.5}),
                new Baseline.Factor(
                        "SEX", List.of("F", "M"), new double[] {0.75, 0.25}, new double[][] {ZERO, {0, 0, 4}})));

        assertThat(StatUtils.mean(visit(subjects, 2))).isCloseTo(3, within(0.06));
        // 4 + 0.5^2 2^2 + 4^2 0.25 0.75
        assertThat(StatUtils.variance(visit(subjects, 2))).isCloseTo(8, within(0.25));
        assertThat(covariance(visit(subjects, 0), visit(subjects, 2))).isCloseTo(1, within(0.13));
        assertThat(share(subjects, subject -> subject.covariates()[1] == 1)).isCloseTo(0.25, within(0.01));
    }

    @Test
    void aSkewedOutcomeKeepsItsMeanAndHasTheSkewNormalsMoments() {
        double[] y =
                visit(trial(oneArm(new Variation(SIGMA, new double[] {0, 0, 6}, INFINITE, null), PLAIN, NOBODY, 0)), 2);

        double variance = 4 + 36 * (1 - 2 / Math.PI);
        double third = 216 * Math.sqrt(2 / Math.PI) * (4 / Math.PI - 1);
        assertThat(StatUtils.mean(y)).isCloseTo(3, within(0.09));
        assertThat(StatUtils.variance(y)).isCloseTo(variance, withinPercentage(4));
        assertThat(new Skewness().evaluate(y)).isCloseTo(third / Math.pow(variance, 1.5), within(0.07));
    }

    @Test
    void heavyTailsAreStudentsAndKeepTheMeanWhenSkewed() {
        List<Subject> subjects = trial(oneArm(new Variation(SIGMA, new double[] {0, 0, 6}, 4, null), PLAIN, NOBODY, 0));

        // The 97.5% point of t with 4 df is 2.776.
        assertThat(share(subjects, subject -> Math.abs(subject.outcomes()[0] - 1) > 2 * 2.776))
                .isCloseTo(0.05, within(0.005));
        assertThat(StatUtils.mean(visit(subjects, 2))).isCloseTo(3, within(0.15));
    }

    @Test
    void categoriesCutTheLatentNormal() {
        List<Subject> subjects =
                trial(oneArm(NORMAL, new Recording.Categories(new double[] {1, 3}, List.of()), NOBODY, 0));

        assertThat(share(subjects, subject -> subject.outcomes()[0] == 1)).isCloseTo(0.5, within(0.011));
        assertThat(share(subjects, subject -> subject.outcomes()[0] == 3)).isCloseTo(0.1587, within(0.008));
        assertThat(new Recording.Categories(new double[] {0}, List.of()).of(0.1))
                .isEqualTo(1);
        assertThat(new Recording.Continuous(true, 1).of(1)).isEqualTo(2.7);
    }

    @Test
    void growthFactorsAddTheirCovariance() {
        var growth = new Variation.Growth(new double[] {0, 1, 3}, new double[][] {{2, 0.5}, {0.5, 1}});
        List<Subject> subjects = trial(oneArm(new Variation(SIGMA, ZERO, INFINITE, growth), PLAIN, NOBODY, 0));

        // 2 + (2 + (1 + 3) 0.5 + 1 3 1)
        assertThat(covariance(visit(subjects, 1), visit(subjects, 2))).isCloseTo(9, within(0.3));
    }

    @Test
    void dropoutAtRandomFollowsTheLastOutcomeAndNoOther() {
        var dropout = new Dropout(new double[] {0, 0.2, 0}, 0, Math.log(4), 0, 0, 0);
        List<Subject> subjects =
                trial(oneArm(NORMAL, new Recording.Categories(new double[] {1}, List.of()), dropout, 0));

        // Odds of 1 to 4 after a 0, and four times that after a 1.
        for (int first = 0; first < 2; first++) {
            double value = first;
            List<Subject> alike = subjects.stream()
                    .filter(subject -> subject.outcomes()[0] == value)
                    .toList();
            assertThat(share(alike, Subject::droppedOut)).isCloseTo(first == 0 ? 0.2 : 0.5, within(0.015));
        }
    }

    @Test
    void informativeDropoutSelectsOnWhatIsNotSeen() {
        double[] half = {0, 0, 0.5};
        var growth = new Variation.Growth(new double[] {0, 1, 2}, new double[][] {{1e-6, 0}, {0, 1}});
        List<Subject> byOutcome = trial(oneArm(NORMAL, PLAIN, new Dropout(half, 3, 0, 1e4, 0, 0), 0));
        List<Subject> bySlope = trial(
                oneArm(new Variation(SIGMA, ZERO, INFINITE, growth), PLAIN, new Dropout(half, 0, 0, 0, 0, 1e4), 0));

        // The lower half stays, and is sqrt(2 / pi) SDs down: of the outcome's 2, or of the slope's 1 with loading 2.
        for (List<Subject> subjects : List.of(byOutcome, bySlope)) {
            assertThat(StatUtils.mean(visit(
                            subjects.stream()
                                    .filter(subject -> !subject.droppedOut())
                                    .toList(),
                            2)))
                    .isCloseTo(3 - 2 * Math.sqrt(2 / Math.PI), within(0.07));
        }
    }

    @Test
    void aGapIsAlwaysFollowedByAReturn() {
        List<Subject> subjects =
                trial(oneArm(NORMAL, PLAIN, new Dropout(new double[] {0, 0.5, 0}, 0, 0, 0, 0, 0), 0.2));

        assertThat(share(subjects, subject -> Double.isNaN(subject.outcomes()[0])))
                .isCloseTo(0.2, within(0.009));
        assertThat(share(subjects, Subject::droppedOut)).isCloseTo(0.8 * 0.5, within(0.011));
        assertThat(subjects).noneMatch(subject -> subject.droppedOut() && Double.isNaN(subject.outcomes()[0]));
    }

    /** Everyone leaves after the first visit. The benefit is 1, 2 and 4, and the regressions on it 1/2 and 1/4. */
    @ParameterizedTest
    @CsvSource({"MAR, 2, 4", "J2R, 0, 0", "CIR, 1, 1", "CR, 0.5, 0.25", "LMCF, -1, -2"})
    void theTruthAfterAnEventIsTheStrategysWithItsDelta(AfterEvent.Trajectory trajectory, double second, double third) {
        var everyone = new Dropout(new double[] {0, 1 - 1e-15, 0}, 0, 0, 0, 0, 0);
        double[] control = {10, 12, 13};
        var population = new Population(
                List.of(
                        new Population.Arm("Control", 1, control, 0, NOBODY, AfterEvent.none(3)),
                        new Population.Arm(
                                "Active",
                                1,
                                new double[] {11, 14, 17},
                                0,
                                everyone,
                                new AfterEvent(trajectory, new double[] {100, 0, 100}))),
                control,
                List.of(),
                NORMAL,
                PLAIN,
                0);

        List<Subject> twins = new Simulator(population).complete(1, Rng.of(1, Rng.Purpose.POPULATION, 0));
        List<Subject> underNull =
                new Simulator(population.underNull()).complete(1, Rng.of(1, Rng.Purpose.POPULATION, 0));

        double[] differences =
                MathArrays.ebeSubtract(twins.get(1).outcomes(), twins.get(0).outcomes());
        assertThat(differences).containsExactly(new double[] {1, second, third + 100}, within(1e-12));
        assertThat(underNull.get(1).outcomes()).containsExactly(underNull.get(0).outcomes());
        assertThat(population.isNull()).isFalse();
        assertThat(population.underNull().isNull()).isTrue();
    }

    @Test
    void armsHaveTheirAllocationInARandomOrder() {
        var population = new Population(
                List.of(
                        new Population.Arm("A", 1, ZERO, 0, NOBODY, AfterEvent.none(3)),
                        new Population.Arm("B", 3, ZERO, 0, NOBODY, AfterEvent.none(3))),
                ZERO,
                List.of(),
                NORMAL,
                PLAIN,
                0);

        List<Subject> subjects = trial(population);

        assertThat(share(subjects, subject -> subject.arm() == 1)).isEqualTo(0.75);
        assertThat(share(subjects.subList(0, N / 4), subject -> subject.arm() == 1))
                .isCloseTo(0.75, within(0.02));
    }
}
