package dev.lacuna.io.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.io.Designs;
import dev.lacuna.io.Example;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Databases hold bytes such as those in {@code stored/}, which {@link IntakeCodec} wrote for the trials below. Never
 * write them again: a later version of the format adds files of its own.
 */
class StoredIntakeTest {
    private static final String CHAINS = "inference: {imputations: 8, iterations: 400, burnIn: 50, thin: 2, seed: 7}\n";

    @ParameterizedTest
    @CsvSource({"normal, 2", "ordinal, 1", "growth, 1", "crossover, 1"})
    void version1StillOpensAndRuns(String name, int scenarios) throws IOException {
        Intake stored;
        try (InputStream in = getClass().getResourceAsStream("stored/" + name + ".v1.bin")) {
            stored = IntakeCodec.decode(in.readAllBytes());
        }

        Intake source = source(name);
        assertThat(stored.dataSha256()).isEqualTo(source.dataSha256());
        assertThat(stored.data()).isEqualTo(source.data());
        Predicate<Key<?>> compared =
                key -> key.equals(ModelKeys.FAMILY) || key.path().startsWith("inference.");
        assertThat(stored.plan().settings().only(compared))
                .isEqualTo(source.plan().settings().only(compared));
        assertThat(stored.plan().scenarios())
                .hasSize(scenarios)
                .isEqualTo(source.plan().scenarios());
        assertThat(stored.warnings()).hasSameSizeAs(source.warnings());
        assertThat(Example.run(stored).estimates()).isNotEmpty();
    }

    static Intake source(String name) {
        return switch (name) {
            case "normal" ->
                new Example()
                        .derive("SEX", row -> row.get(4).equals("006") ? "F" : "N/A")
                        .derive("DOSE", row -> Integer.toString(Math.floorMod((row.get(0) + row.get(1)).hashCode(), 7)))
                        .events("ID,VISIT,RULE,WHY\nS35,Week 12,CR,Adverse event\nS37,Week 12,MAR,Moved\n")
                        .data("timeVarying: DOSE, events: {strategy: RULE, reason: WHY}")
                        .plan(CHAINS + """
                            model: {covariates: [BASE, SEX], commonCovariates: DOSE}
                            scenarios: [{strategy: per-subject}, {strategy: J2R, delta: {amount: 2}}]
                            tippingPoints: [{scenario: J2R, visit: Week 12}]""")
                        .read();
            case "ordinal" ->
                new Example()
                        .derive(
                                "Y",
                                row -> row.get(5).isEmpty()
                                        ? ""
                                        : "Grade " + (int) (Double.parseDouble(row.get(5)) / 9))
                        .plan(CHAINS + "model: {family: ordinal, categories: [Grade 0, Grade 1, Grade 2]}")
                        .read();
            case "growth" ->
                Designs.read(
                        CHAINS + "data: {subject: ID, visit: VISIT, outcome: Y}\nmodel: {family: latent-growth}",
                        new Example().csv());
            default ->
                Designs.read(
                        "data: {subject: ID, period: VISIT, arm: ARM, reference: A, outcome: Y}\nmodel: {family: crossover}",
                        new Example()
                                .derive(
                                        "ARM",
                                        row -> row.get(2).equals("Drug")
                                                        == row.get(1).equals("Week 4")
                                                ? "A"
                                                : "B")
                                .csv());
        };
    }
}
