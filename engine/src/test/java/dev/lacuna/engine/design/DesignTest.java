package dev.lacuna.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A term that is a product of the arm and a covariate, as a plan cannot yet state: every prediction must follow it. */
class DesignTest {
    private static final double[] X = {1, 2, 3, 10};
    private static final Trial TRIAL =
            Trials.of(new double[][] {{0}, {0}, {0}, {Double.NaN}}, 2, new Covariate.Numeric("X", X));

    /** The mean is 5 + 2 X + 3 ARM - 0.5 X ARM. The raw columns' means are 4, 0.5 and 3. */
    private static final double[] BETA = {5 + 2 * 4 + 3 * 0.5 - 0.5 * 3, 2, 3, -0.5};

    private record ArmTimesX(String label, String column) implements Term {
        @Override
        public double value(int subject, int visit, int arm) {
            return arm * X[subject];
        }

        @Override
        public boolean dependsOnArm() {
            return true;
        }
    }

    private static Design design() {
        var terms = new ArrayList<>(Design.of(TRIAL, List.of("X")).terms());
        terms.add(new ArmTimesX("X:ARM", "X"));
        return new Design(TRIAL, terms, List.of());
    }

    @Test
    void aRowIsTheSubjectsHadTheyBeenInThatArm() {
        var row = new double[4];
        design().row(0, 0, 1, row);
        assertThat(Matrices.dot(BETA, row, 4)).isCloseTo(5 + 2 + 3 - 0.5, within(1e-12));
        design().row(3, 0, 0, row);
        assertThat(Matrices.dot(BETA, row, 4)).isCloseTo(5 + 20, within(1e-12));
    }

    @Test
    void aReferenceMeanIsAtTheSubjectsOwnCovariates() {
        var parameters = new MeanAndCovariance(1, 4, 1);
        parameters.setCoefficients(design(), BETA);
        var course = new Course(TRIAL.grid(), 3, parameters.rootOf(0), parameters.rootOf(0), null);
        parameters.setMeans(course, design(), TRIAL.arms(), null);
        assertThat(course.own[0]).isCloseTo(5 + 20 + 3 - 5, within(1e-12));
        assertThat(course.reference[0]).isCloseTo(5 + 20, within(1e-12));
    }

    @Test
    void anLsMeanIsTheAveragePredictionOverEveryone() {
        var lsMeans = new LsMeans(design(), TRIAL.everyone(), 0, Weighting.COUNTERFACTUAL);
        assertThat(Contrast.differencesAndMeans(TRIAL.arms()).stream()
                        .mapToDouble(contrast -> Matrices.dot(BETA, lsMeans.weights(contrast), 4))
                        .toArray())
                .containsExactly(new double[] {3 - 0.5 * 4, 5 + 2 * 4, 5 + 2 * 4 + 3 - 0.5 * 4}, within(1e-12));
    }
}
