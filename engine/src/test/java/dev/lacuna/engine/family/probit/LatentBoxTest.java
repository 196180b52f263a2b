package dev.lacuna.engine.family.probit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Invariance;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values come from the blocks of Sigma, with the missing visit's row and column struck out. */
class LatentBoxTest {
    private static final int VISITS = 4;
    private static final int DRAWS = 10_000;
    private static final double[] MEAN = {0.2, -0.1, 0.4, 0.3};
    private static final double[][] SIGMA = {
        {1, 0.6, 0.5, 0.3}, {0.6, 1, 0.7, 0.5}, {0.5, 0.7, 1, 0.8}, {0.3, 0.5, 0.8, 1}
    };

    /** What a bounded visit holds before the draw, which must not matter. */
    private static final double UNUSED = 99;

    private final double[][] root = Matrices.triangle(VISITS);
    private final LatentBox box = new LatentBox(VISITS);
    private final Rng rng = Rng.of(1, Rng.Purpose.IMPUTATION, 0);

    LatentBoxTest() {
        Invariance.setRoot(Invariance.cholesky(MatrixUtils.createRealMatrix(SIGMA)), root);
    }

    /** By visit and draw, from Gibbs sweeps in which a value that is NaN is free. */
    private double[][] sample(double... values) {
        var free = new boolean[VISITS];
        for (int j = 0; j < VISITS; j++) {
            free[j] = Double.isNaN(values[j]);
        }
        var draws = new double[DRAWS][];
        for (int i = 0; i < DRAWS; i++) {
            draws[i] = values.clone();
            box.sweep(MEAN, root, free, draws[i], rng);
        }
        return Matrices.transpose(draws);
    }

    /** Within four standard errors. That of the SD allows for a kurtosis up to the exponential's. */
    private static void assertDistribution(double[] draws, double least, double most, double mean, double sd) {
        var found = new DescriptiveStatistics(draws);
        assertThat(found.getMin()).isGreaterThan(least);
        assertThat(found.getMax()).isLessThan(most);
        assertThat(found.getMean()).isCloseTo(mean, within(4 * sd / Math.sqrt(DRAWS)));
        assertThat(found.getStandardDeviation()).isCloseTo(sd, within(4 * sd * Math.sqrt(2.0 / DRAWS)));
    }

    // Given the first and last visits, the third is N(2/35, 2/7). Its truncated moments are scipy.stats.truncnorm's.
    @ParameterizedTest
    @CsvSource({"-Infinity, 0, -0.406376, 0.312012", "0, 0.8, 0.341422, 0.218052", "3, Infinity, 3.091540, 0.089145"})
    void oneBoundedValueIsATruncatedNormal(double least, double most, double mean, double sd) {
        box.bound(2, least, most);
        double[][] draws = sample(1, Double.NaN, UNUSED, -0.5);
        assertDistribution(draws[2], least, most, mean, sd);
        assertThat(draws[0]).containsOnly(1);
        assertThat(draws[3]).containsOnly(-0.5);
    }

    // Given the first visit, the second and last have means (0.38, 0.54), variances (0.64, 0.91) and covariance 0.32.
    // The moments over the quadrant are by scipy.integrate.dblquad.
    @Test
    void twoBoundedValuesAreDrawnJointlyAcrossAMissingOne() {
        box.bound(1, Double.NEGATIVE_INFINITY, 0);
        box.bound(3, 0.5, Double.POSITIVE_INFINITY);
        double[][] draws = sample(1, UNUSED, Double.NaN, UNUSED);
        assertDistribution(draws[1], Double.NEGATIVE_INFINITY, 0, -0.417065, 0.348868);
        assertDistribution(draws[3], 0.5, Double.POSITIVE_INFINITY, 1.078584, 0.464583);
        assertThat(new PearsonsCorrelation().correlation(draws[1], draws[3]))
                .isCloseTo(0.099194, within(4 / Math.sqrt(DRAWS)));
    }

    // This box has a chance of 0.0005, so rejection mostly fails. The moments are by quadrature over the common factor.
    @Test
    void aBoxFarOutInATailIsDrawnRightlyUnderAHighCorrelation() {
        Invariance.setRoot(
                Invariance.cholesky(MatrixUtils.createRealIdentityMatrix(VISITS)
                        .scalarMultiply(0.05)
                        .scalarAdd(0.95)),
                root);
        for (int j = 0; j < VISITS; j++) {
            box.bound(j, 0, Double.POSITIVE_INFINITY);
        }
        var draws = new double[DRAWS][VISITS];
        for (double[] draw : draws) {
            box.draw(new double[] {-3, -3, -3, -3}, root, new boolean[VISITS], draw, rng);
        }
        assertDistribution(Matrices.transpose(draws)[3], 0, Double.POSITIVE_INFINITY, 0.453554, 0.312140);
    }
}
