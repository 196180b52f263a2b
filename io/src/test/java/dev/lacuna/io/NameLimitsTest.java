package dev.lacuna.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.io.intake.Intake;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Results repeat names in every row, and faults quote them, so a small input could otherwise fill the heap. */
class NameLimitsTest {
    private static final String LONGEST = "x".repeat(256);
    private static final String LONG = "x".repeat(200_000);

    @Test
    void aNameOrLabelBeyondTheLimitIsRefusedWithoutBeingRepeated() {
        List<Example> examples = List.of(
                new Example().plan("scenarios: [{name: " + LONGEST + "x}]"),
                new Example().plan("scenarios: [{name: " + LONG + ", delta: {amount: 1, arms: [a, b, c]}}]"),
                new Example().visits("1", "2", LONGEST + "x").data("visits: [1, 2, " + LONGEST + "x]"),
                new Example().derive("ARM", row -> row.get(2).replace("Drug", LONG)),
                new Example()
                        .derive("SITE", row -> row.get(4).replace("006", LONG).replace("00", "s"))
                        .plan("model: {covariates: SITE}"),
                new Example().derive(LONGEST + "x", row -> row.get(3)).plan("model: {covariates: " + LONGEST + "x}"));

        for (Example example : examples) {
            assertThat(example.fault().message())
                    .contains("which starts \"xxx", "more than 256", "lacuna.limits.name-length")
                    .hasSizeLessThan(300);
        }
    }

    @Test
    void aNameAtTheLimitIsKeptWhole() {
        Intake intake =
                new Example().plan("scenarios: [{name: " + LONGEST + "}]").read();
        assertThat(intake.plan().scenarios().get(0).name()).isEqualTo(LONGEST);
    }

    @Test
    void aFloodOfCovariatesOrRequestsGetsOneFault() {
        assertThat(new Example()
                        .plan("model: {covariates: " + many("c%d") + "}")
                        .fault()
                        .message())
                .contains("lacuna.limits.design-columns");
        assertThat(new Example()
                        .plan("scenarios: " + many("{name: s%d}") + "\ntippingPoints: "
                                + many("{scenario: t%d, visit: v}"))
                        .fault()
                        .message())
                .contains("lacuna.limits.scenarios");
    }

    private static String many(String item) {
        return IntStream.range(0, 1000)
                .mapToObj(k -> item.replace("%d", Integer.toString(k)))
                .collect(joining(", ", "[", "]"));
    }
}
