package dev.lacuna.engine.family.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MonotoneColumnsTest {
    private static final int N = 5000;

    @Test
    void crossProductsOverManyBlocksOfRowsAreThePlainSums() {
        var ids = IntStream.range(0, N).mapToObj(i -> "S" + (10_000 + i)).toList();
        var trial = new Trial(ids, List.of("1", "2"), Arms.none(N), new Measured("Y", new double[N][2]), List.of());
        int[] held = IntStream.range(0, N).map(i -> 1 + i % 2).toArray();
        var columns = new MonotoneColumns(Design.of(trial, List.of()), 0, 2, held, List.of());
        Arrays.setAll(columns.outcome(0), r -> columns.subjects()[r]);
        Arrays.fill(columns.outcome(1), 3);
        var weights = new double[N];
        Arrays.fill(weights, 2);

        double[][][] sums = columns.crossProducts(weights);

        // Everyone has the first visit, and the odd numbers, which add to (N / 2)^2, have the second.
        assertThat(sums[0][0][0]).isEqualTo(2.0 * N);
        assertThat(sums[0][1][0]).isEqualTo(N * (N - 1.0));
        assertThat(sums[1][2][1]).isEqualTo(2 * 3 * (N / 2.0) * (N / 2.0));
    }
}
