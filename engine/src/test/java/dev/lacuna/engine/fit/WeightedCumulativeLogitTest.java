package dev.lacuna.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WeightedCumulativeLogitTest {
    private record Cell(double arm, int category, double weight) {}

    // Two arms of 80 that share only the middle category, with the pseudo-observations of the proportional odds
    // analysis: each category at one SD either side of the centred arm column, weighing 2 in all. The expected values
    // are from scipy.optimize on the weighted likelihood, with a numerical Hessian.
    @Test
    void pseudoObservationsGiveSeparatedArmsAFiniteEstimate() {
        var cells = new ArrayList<>(
                List.of(new Cell(-0.5, 0, 40), new Cell(-0.5, 1, 40), new Cell(0.5, 1, 40), new Cell(0.5, 2, 40)));
        double sd = Math.sqrt(40.0 / 159);
        for (int category = 0; category < 3; category++) {
            cells.add(new Cell(sd, category, 2.0 / 6));
            cells.add(new Cell(-sd, category, 2.0 / 6));
        }
        var fit = new CumulativeLogit(
                cells.stream().map(cell -> new double[] {1, cell.arm}).toArray(double[][]::new),
                cells.stream().mapToDouble(Cell::weight).toArray(),
                3);
        assertThat(fit.fit(cells.stream().mapToInt(Cell::category).toArray())).isTrue();
        double[] arm = {0, 1};
        assertThat(fit.estimate(arm)).isCloseTo(5.478916, within(1e-6));
        assertThat(Math.sqrt(fit.variance(arm))).isCloseTo(1.246254, within(1e-6));
    }
}
