package dev.lacuna.engine.family.probit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Assumptions;
import dev.lacuna.engine.Invariance;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.random.Rng;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatentsAfterEventTest {
    private static final int VISITS = 4;
    private static final int DRAWS = 20_000;
    private static final int EVENT = 1;

    private final ProbitState state = new ProbitState(VISITS, 1, 2);
    private final Rng rng = Rng.of(1, Rng.Purpose.IMPUTATION, 0);
    private Course course;
    private LatentsAfterEvent afterEvent;

    /** @param pattern a category for each visit, or a dot where there is none */
    private void subject(double correlation, String pattern) {
        Invariance.setRoot(
                Invariance.cholesky(MatrixUtils.createRealIdentityMatrix(VISITS)
                        .scalarMultiply(1 - correlation)
                        .scalarAdd(correlation)),
                state.root());
        double[] observed = pattern.chars()
                .mapToDouble(c -> c == '.' ? Double.NaN : c - '0')
                .toArray();
        course = new Course(new Measured("Y", new double[][] {observed}), 0, state.root(), state.root(), null);
        System.arraycopy(new double[] {0.9, 1, 1.1, 1.2}, 0, course.own, 0, VISITS);
        System.arraycopy(new double[] {0, 0, 0.1, 0.2}, 0, course.reference, 0, VISITS);
        afterEvent = new LatentsAfterEvent(course, observed, state, Edition.CURRENT);
    }

    // The last missing latent value, among millions of subjects who were simulated forwards in NumPy and had this
    // pattern.
    @ParameterizedTest
    @CsvSource({
        "J2R, 0.85, 10.., -0.158, 0.568",
        "CR, 0.85, 10.1, 0.260, 0.490",
        "LMCF, 0.6, 0.0., -0.275, 0.802",
        "J2R, 0.97, 101., 0.151, 0.240"
    })
    void aMissingValueIsThatOfSubjectsWithTheSameOutcomes(
            String strategy, double correlation, String pattern, double mean, double sd) {
        subject(correlation, pattern);
        var found = new SummaryStatistics();
        for (int draw = 0; draw < DRAWS; draw++) {
            course.drawNoise(rng);
            afterEvent.reseed(rng);
            afterEvent.impute(Assumptions.named(strategy), EVENT, EVENT);
            found.addValue(course.values[pattern.lastIndexOf('.')]);
        }
        assertThat(found.getMean()).isCloseTo(mean, within(4 * sd / Math.sqrt(DRAWS)));
        assertThat(found.getStandardDeviation()).isCloseTo(sd, within(4 * sd / Math.sqrt(DRAWS)));
    }

    @Test
    void oneRuleLeavesNoTraceOnTheNext() {
        subject(0.85, "10..");
        course.drawNoise(rng);
        afterEvent.reseed(rng);
        afterEvent.impute(Assumptions.named("J2R"), EVENT, EVENT);
        double[] first = course.values.clone();
        afterEvent.impute(Assumptions.named("LMCF"), EVENT, EVENT);
        assertThat(course.values).isNotEqualTo(first);
        afterEvent.impute(Assumptions.named("J2R"), EVENT, EVENT);
        assertThat(course.values).isEqualTo(first);
    }
}
