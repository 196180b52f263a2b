package dev.lacuna.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.io.Example;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingCodesTest {
    private static double[] wholeNumbers(Random random, int count, ToDoubleFunction<Random> draw) {
        return DoubleStream.generate(() -> Math.rint(draw.applyAsDouble(random)))
                .limit(count)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "-5, 6, -99, 1",
        "-5, 6, 99, 1",
        "20, 6, 99, 1",
        "140, 15, 999, 1",
        "80, 15, -9, 1",
        "0, 30, 9999.9, 1",
        "3, 0.6, 9, 4",
        "20, 5, 88, 2",
        "5, 1.5, 77, 1"
    })
    void aCodeFarFromTheOtherValuesIsFound(double mean, double sd, double code, int count) {
        double[] values = wholeNumbers(new Random(1), 300, random -> mean + sd * random.nextGaussian());
        Arrays.fill(values, 0, count, code);
        assertThat(MissingCodes.find(new double[][] {values})).containsExactly(code);
    }

    @Test
    void oneCodeDoesNotHideAnother() {
        double[] values = wholeNumbers(new Random(1), 50, random -> 10 * random.nextGaussian());
        System.arraycopy(new double[] {-999, -99, 998, 999}, 0, values, 0, 4);
        assertThat(MissingCodes.find(new double[][] {values})).containsExactly(-999.0, -99.0, 998.0, 999.0);
    }

    /** Log-normal whole numbers, on scales that often put the largest near 9, 99 or 999. */
    @ParameterizedTest
    @CsvSource({"1, 0.8", "15, 0.7", "5, 1.2", "60, 1.2"})
    void skewedValuesAlmostNeverRaiseAnAlarm(double median, double sdOfLog) {
        var random = new Random(2);
        long alarms = Stream.generate(() ->
                        wholeNumbers(random, 100, r -> median * Math.exp(sdOfLog * r.nextGaussian())))
                .limit(1000)
                .filter(values -> !MissingCodes.find(new double[][] {values}).isEmpty())
                .count();
        assertThat(alarms).isLessThanOrEqualTo(2);
    }

    @Test
    void theWarningNamesTheColumnTheCodeAndTheSubject() {
        Example example = new Example()
                .set(3, "Y", "-99")
                .derive("BASE", row -> row.get(0).equals("S11") ? "999" : row.get(3));
        assertThat(example.read().warnings())
                .satisfiesExactly(
                        outcome -> assertThat(outcome.message()).startsWith("Y is -99 for 1 subject, 'S10'."),
                        covariate -> assertThat(covariate.message()).startsWith("BASE is 999 for 1 subject, 'S11'."));
    }
}
