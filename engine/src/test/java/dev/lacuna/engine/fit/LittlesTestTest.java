package dev.lacuna.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.ReferenceData;
import dev.lacuna.engine.Trials;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.results.HypothesisTest;
import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class LittlesTestTest {
    @Test
    void airqualityHasItsKnownValue() throws IOException {
        double[][] rows = ReferenceData.rows("airquality.csv").stream()
                .map(cells -> Arrays.stream(cells)
                        .mapToDouble(
                                cell -> cell.isEmpty() || cell.equals("NA") ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
                .toArray(double[][]::new);
        HypothesisTest test = LittlesTest.of(new Measured("air", rows)).orElseThrow();
        assertThat(test.statistic()).isCloseTo(35.106175, within(1e-3));
        assertThat(test.df()).isEqualTo(14);
        assertThat(test.p()).isCloseTo(0.00141776, within(1e-6));
    }

    /** With only the second column ever missing, it is n times the squared correlation of the first with being missing. */
    @Test
    void twoMonotoneColumnsGiveTheAnalysisOfVariance() {
        OutcomeGrid outcome = Trials.simulate(1, 50, 2, 2, 0.3, 0).grid();
        double[] first = Arrays.stream(outcome.values()).mapToDouble(y -> y[0]).toArray();
        double[] gone = Arrays.stream(outcome.values())
                .mapToDouble(y -> Double.isNaN(y[1]) ? 1 : 0)
                .toArray();
        double r = new PearsonsCorrelation().correlation(first, gone);
        assertThat(LittlesTest.of(outcome).orElseThrow().statistic()).isCloseTo(50 * r * r, within(1e-6));
    }

    @Test
    void completeDataHaveNoTest() {
        assertThat(LittlesTest.of(Trials.simulate(1, 50, 2, 2, 0, 0).grid())).isEmpty();
    }
}
