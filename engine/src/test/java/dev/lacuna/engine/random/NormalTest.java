package dev.lacuna.engine.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalTest {
    @Test
    void theDistributionFunctionKeepsItsRelativePrecisionInTheTail() {
        for (double x = -30; x < 9; x += 0.0137) {
            double expected = Erf.erfc(-x / Math.sqrt(2)) / 2;
            assertThat(Normal.cdf(x)).isCloseTo(expected, withinPercentage(1e-9));
            assertThat(Normal.logCdf(x)).isCloseTo(Math.log(expected), within(1e-11));
        }
    }

    // Each fails by chance with probability 0.001.
    @ParameterizedTest
    @CsvSource({
        "-1,Infinity",
        "0.3,Infinity",
        "6,Infinity",
        "-Infinity,-2",
        "-0.5,1",
        "-1,3",
        "-5,-4.9",
        "1,2.5",
        "20,21"
    })
    void truncatedDrawsFitTheirDistribution(double lower, double upper) {
        Rng rng = Rng.of(1, Rng.Purpose.CHAIN, 0);
        assertUniform(DoubleStream.generate(() -> TruncatedNormal.between(lower, upper, rng))
                .limit(10_000)
                .map(x -> share(lower, x, upper)));
    }

    // Each fails by chance with probability 0.001. Two pairs of bounds alternate, so a draw in the wrong place shows.
    @ParameterizedTest
    @CsvSource({
        "-2,Infinity",
        "-0.4,Infinity",
        "0.3,Infinity",
        "6,Infinity",
        "-0.5,1",
        "-4,3",
        "-5,-4.9",
        "1,4",
        "20,21"
    })
    void drawsMadeTogetherFitTheirDistributions(double lower, double upper) {
        int n = 40_000;
        var normals = new TruncatedNormals(n, Rng.of(1, Rng.Purpose.CHAIN, 0));
        Arrays.setAll(normals.lower, i -> lower + i % 2);
        Arrays.setAll(normals.upper, i -> upper + i % 2);
        double[] draws = Double.isInfinite(upper) ? normals.above(n) : normals.between(n);
        assertUniform(IntStream.range(0, n).mapToDouble(i -> share(normals.lower[i], draws[i], normals.upper[i])));
    }

    /** The distribution function at x of a normal between these bounds, from the nearer tail. */
    private static double share(double lower, double x, double upper) {
        DoubleUnaryOperator tail = at -> Erf.erfc((lower > 0 ? at : -at) / Math.sqrt(2));
        double start = tail.applyAsDouble(lower);
        return (tail.applyAsDouble(x) - start) / (tail.applyAsDouble(upper) - start);
    }

    private static void assertUniform(DoubleStream shares) {
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new UniformRealDistribution(), shares.toArray()))
                .isGreaterThan(0.001);
    }

    @Test
    void aFarTailDoesNotHang() {
        Rng rng = Rng.of(1, Rng.Purpose.CHAIN, 0);
        assertThat(TruncatedNormal.between(1e8, 1e8 + 1, rng)).isBetween(1e8, 1e8 + 1e-6);
        assertThat(TruncatedNormal.above(1e300, rng)).isEqualTo(1e300);
        assertThat(TruncatedNormal.above(Double.NaN, rng)).isNaN();
    }
}
