package dev.lacuna.io.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.run.Batch;
import dev.lacuna.engine.run.Pooling;
import dev.lacuna.engine.run.Study;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Draws wait in topics and stay in databases, and the engine of the day completes them. Each file in {@code stored/} has
 * an intake, its batches, and the estimates that they gave when they were drawn. Never write one again: if this fails,
 * the change needs a new edition, and must leave the earlier ones as they were.
 */
class StoredDrawsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal",
                "by-arm",
                "likelihood",
                "jackknife",
                "skew-t",
                "skew-t-after-event",
                "binary-after-event",
                "ordinal",
                "growth",
                "crossover"
            })
    void version1StillGivesItsEstimates(String name) throws IOException {
        try (var in = new DataInputStream(
                new GZIPInputStream(getClass().getResourceAsStream("stored/" + name + ".draws.v1.gz")))) {
            Study study = IntakeCodec.decode(in.readNBytes(in.readInt())).study();
            Pooling pooling = study.pooling();
            for (int left = in.readInt(); left > 0; left--) {
                pooling.add(study.impute(new Batch(in.readInt(), in.readInt(), doubles(in))));
            }

            double[] estimates = pooling.finish(0).orElseThrow().estimates().stream()
                    .flatMapToDouble(row -> DoubleStream.of(row.estimate(), row.se()))
                    .toArray();

            assertThat(estimates).isNotEmpty().containsExactly(doubles(in), within(1e-8));
        }
    }

    private static double[] doubles(DataInputStream in) throws IOException {
        var values = new double[in.readInt()];
        for (int k = 0; k < values.length; k++) {
            values[k] = in.readDouble();
        }
        return values;
    }
}
