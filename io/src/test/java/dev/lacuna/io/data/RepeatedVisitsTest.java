package dev.lacuna.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatedVisitsTest {
    private static final List<String> VISITS = List.of("V1", "V2", "V3", "V4", "V5");

    /** Each score stays as it was with this probability, and is otherwise drawn afresh. A tenth leave at each visit. */
    private static double[][] scores(Random random, int subjects, int levels, double stay) {
        var values = new double[subjects][VISITS.size()];
        for (double[] y : values) {
            y[0] = random.nextInt(levels);
            for (int j = 1; j < y.length; j++) {
                double next = random.nextDouble() < stay ? y[j - 1] : random.nextInt(levels);
                y[j] = Double.isNaN(y[j - 1]) || random.nextDouble() < 0.1 ? Double.NaN : next;
            }
        }
        return values;
    }

    @ParameterizedTest
    @CsvSource({"12, 2, 0.5", "200, 2, 0.8", "12, 7, 0.3", "60, 20, 0.8", "400, 20, 0.6", "30, 1000, 0"})
    void scoresThatOftenStayAsTheyWereAreNoRepeats(int subjects, int levels, double stay) {
        var random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            assertThat(RepeatedVisits.among(VISITS, scores(random, subjects, levels, stay)))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"150, 2, 0.5", "60, 5, 0.3", "12, 1000, 0"})
    void theLastValueIsFoundOnAnyScale(int subjects, int levels, double stay) {
        double[][] values = scores(new Random(2), subjects, levels, stay);
        for (double[] y : values) {
            y[4] = Arrays.stream(y, 0, 4)
                    .filter(Double::isFinite)
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
        }
        assertThat(RepeatedVisits.among(VISITS, values)).containsExactly("V5");
    }

    @Test
    void theLastOfScoresThatHardlyChangeIsFoundWithTheHelpOfItsLabel() {
        double[][] values = scores(new Random(2), 60, 2, 0.9);
        List<String> visits = List.of("V1", "V2", "V3", "V4", "End of study");
        assertThat(RepeatedVisits.among(visits, values)).isEmpty();
        for (double[] y : values) {
            y[4] = Arrays.stream(y, 0, 4)
                    .filter(Double::isFinite)
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
        }
        assertThat(RepeatedVisits.among(visits, values)).containsExactly("End of study");
    }

    @Test
    void theMeanOfTwoVisitsIsFound() {
        double[][] values = scores(new Random(2), 40, 20, 0.2);
        for (double[] y : values) {
            y[4] = (y[2] + y[3]) / 2;
        }
        assertThat(RepeatedVisits.among(VISITS, values)).containsExactly("V5");
    }
}
