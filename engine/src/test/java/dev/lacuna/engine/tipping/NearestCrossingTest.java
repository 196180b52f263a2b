package dev.lacuna.engine.tipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class NearestCrossingTest {
    @Test
    void itTakesTheNearerOfTwoRoots() {
        assertThat(NearestCrossing.of(x -> (x - 3.1) * (x + 3), 1e-10)).isCloseTo(-3, within(1e-8));
    }

    @Test
    void itFindsABumpThatLiesBetweenItsSteps() {
        double root = NearestCrossing.of(x -> 1.05 * Math.exp(-(x - 8) * (x - 8)) - 1, 1e-10);

        assertThat(root).isCloseTo(8 - Math.sqrt(Math.log(1.05)), within(1e-8));
    }

    @Test
    void aBumpThatFallsShortIsNoRoot() {
        assertThat(NearestCrossing.of(x -> 0.95 * Math.exp(-(x - 8) * (x - 8)) - 1, 1e-10))
                .isNaN();
    }
}
