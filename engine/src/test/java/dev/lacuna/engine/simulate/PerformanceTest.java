package dev.lacuna.engine.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PerformanceTest {
    @Test
    void measuresAndTheirErrorsAreThoseWorkedByHand() {
        var performance = new Performance(new Measure(2, 0.5));
        performance.add(1, 1, -1, 3, false);
        performance.add(3, 1, 2.5, Double.NaN, true);
        performance.add(3, 1, Double.NEGATIVE_INFINITY, 4, true);
        performance.add(5, 3, 1, 9, true);

        // The estimates have mean 3 and variance 8/3; the variances mean 3 and variance 16.
        assertMeasure(performance.bias(), 1, Math.sqrt(8.0 / 3 / 4 + 0.25));
        assertMeasure(performance.empiricalSe(), Math.sqrt(8.0 / 3), 2.0 / 3);
        assertMeasure(performance.modelSe(), Math.sqrt(3), 1 / Math.sqrt(3));
        assertMeasure(performance.coverage(), 0.75, Math.sqrt(3) / 8);
        assertMeasure(performance.rejection(), 0.75, Math.sqrt(3) / 8);
    }

    @Test
    void withNoReplicateThereIsNoFigure() {
        var performance = new Performance(new Measure(2, 0));

        assertThat(List.of(
                        performance.bias(), performance.empiricalSe(), performance.modelSe(), performance.coverage()))
                .containsOnly(Measure.NONE);
    }

    private static void assertMeasure(Measure measure, double value, double mcse) {
        assertThat(new double[] {measure.value(), measure.mcse()})
                .containsExactly(new double[] {value, mcse}, within(1e-12));
    }
}
