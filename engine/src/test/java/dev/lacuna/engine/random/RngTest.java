package dev.lacuna.engine.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A correct sampler fails each test of fit with probability 0.001. */
class RngTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.75, 1, 2.5, 80})
    void gammaFitsItsDistribution(double shape) {
        Rng rng = Rng.of(1, Rng.Purpose.CHAIN, 0);
        double[] sample =
                DoubleStream.generate(() -> rng.gamma(shape)).limit(20_000).toArray();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new GammaDistribution(shape, 1), sample))
                .isGreaterThan(0.001);
    }

    @Test
    void theFirstValuesOfNeighbouringStreamsAreANormalSample() {
        var sample = new double[20_000];
        Arrays.setAll(
                sample,
                k -> Rng.of(k / 200, k % 2 == 0 ? Rng.Purpose.CHAIN : Rng.Purpose.IMPUTATION, k % 200 / 2)
                        .normal());
        assertThat(sample).doesNotHaveDuplicates();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new NormalDistribution(), sample))
                .isGreaterThan(0.001);
    }
}
