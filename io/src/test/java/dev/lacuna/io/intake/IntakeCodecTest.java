package dev.lacuna.io.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.Example;
import dev.lacuna.io.results.ResultsJson;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class IntakeCodecTest {
    private static Example example() {
        return new Example()
                .derive("SEX", row -> row.get(4).equals("006") ? "F" : "N/A")
                .plan("""
                model: {covariates: [base, SEX]}
                inference: {imputations: 10}
                scenarios: [{strategy: J2R, delta: {amount: 2}}]
                """);
    }

    private static byte[] results(Intake intake) {
        return ResultsJson.write(intake, Example.run(intake));
    }

    @Test
    void aDecodedIntakeGivesTheSameResults() {
        Intake intake = example().read();
        Intake decoded = IntakeCodec.decode(IntakeCodec.encode(intake));
        assertThat(decoded.warnings()).hasSize(1);
        assertThat(results(decoded)).isEqualTo(results(intake));
    }

    @Test
    void rowOrderAndFileNameChangeNoByte() {
        Intake shuffled =
                example().read(Example.source("x.txt", example().shuffled().csv()), Limits.DEFAULT);
        assertThat(IntakeCodec.encode(shuffled))
                .isEqualTo(IntakeCodec.encode(example().read()));
        assertThat(results(shuffled)).isEqualTo(results(example().read()));
        assertThat(example().set(2, "Y", "99").read().dataSha256()).isNotEqualTo(shuffled.dataSha256());
    }

    @Test
    void theHashOfATrialNeverChanges() {
        var trial = new Trial(
                List.of("a"),
                List.of("1"),
                new Arms("A", List.of("P"), new int[] {0}, new int[] {0}),
                new Measured("Y", new double[][] {{1.5}}),
                List.of(new Covariate.Numeric("X", new double[] {2})));
        // From Python's struct and hashlib, given the layout.
        assertThat(TrialCodec.sha256(trial))
                .isEqualTo("dd6deae97c249c070719bc20bfd718815e79c7694beebf0528c2c9da00c32b6b");
    }

    @Test
    void refusesOtherBytes() {
        byte[] bytes = IntakeCodec.encode(example().read());
        assertThatThrownBy(() -> IntakeCodec.decode(Arrays.copyOf(bytes, bytes.length - 1)))
                .hasMessageContaining("damaged");
        bytes[7] = 99;
        assertThatThrownBy(() -> IntakeCodec.decode(bytes)).hasMessageContaining("version 99");
    }
}
