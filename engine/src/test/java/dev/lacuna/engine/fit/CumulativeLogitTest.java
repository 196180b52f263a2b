package dev.lacuna.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class CumulativeLogitTest {
    /** Two groups of subjects with these counts in each category. */
    private static CumulativeLogit fit(int[] first, int[] second, boolean finite) {
        var x = new ArrayList<double[]>();
        var y = new ArrayList<Integer>();
        for (int k = 0; k < first.length; k++) {
            x.addAll(Collections.nCopies(first[k], new double[] {1, 0}));
            x.addAll(Collections.nCopies(second[k], new double[] {1, 1}));
            y.addAll(Collections.nCopies(first[k] + second[k], k));
        }
        var fit = new CumulativeLogit(x.toArray(double[][]::new), first.length);
        assertThat(fit.fit(y.stream().mapToInt(k -> k).toArray())).isEqualTo(finite);
        return fit;
    }

    // R 4.2: MASS::polr(y ~ group, weights = count, Hess = TRUE), without the empty category.
    @Test
    void agreesWithPolr() {
        CumulativeLogit fit = fit(new int[] {19, 29, 0, 24, 3}, new int[] {9, 15, 0, 31, 12}, true);
        assertThat(fit.estimate(new double[] {0, 1})).isCloseTo(1.135034, within(1e-5));
        assertThat(Math.sqrt(fit.variance(new double[] {0, 1}))).isCloseTo(0.322821, within(1e-5));
    }

    @Test
    void groupsThatOnlyTouchHaveNoFiniteEstimate() {
        fit(new int[] {5, 5, 0}, new int[] {0, 5, 5}, false);
    }
}
