package dev.lacuna.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.io.Example;
import dev.lacuna.io.Schemas;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanWriter;
import dev.lacuna.io.results.ResultsJson;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutcomeLabelsTest {
    private static final String BINARY = "model: {family: binary, response: {levels: Yes}}";
    private static final String ORDINAL = "model: {family: ordinal}";
    private static final String SHORT = "\ninference: {imputations: 8, burnIn: 20, thin: 2, iterations: 40}";

    /** The outcome cut into equal parts of its range. */
    private static Example cut(String plan, String... levels) {
        return new Example()
                .derive(
                        "Y",
                        row -> row.get(5).isEmpty()
                                ? ""
                                : levels[(int) (Double.parseDouble(row.get(5)) * levels.length / 25)])
                .plan(plan + SHORT);
    }

    @Test
    void textBecomesSortedLevelsThatAreStoredAndHashed() {
        Intake intake = cut(BINARY, "Yes", "No")
                .set(2, "Y", "Yes")
                .set(3, "Y", "No")
                .set(4, "Y", "")
                .read();
        OutcomeGrid outcome =
                IntakeCodec.decode(IntakeCodec.encode(intake)).trial().grid();
        assertThat(outcome.levels()).containsExactly("No", "Yes");
        assertThat(Arrays.toString(outcome.values()[0])).isEqualTo("[1.0, 0.0, NaN]");

        assertThat(cut(BINARY, "Yes", "No").read().dataSha256())
                .isEqualTo(cut(BINARY, "Yes", "No").shuffled().read().dataSha256())
                .isNotEqualTo(cut(BINARY, "Yes", "Not").read().dataSha256());
    }

    @Test
    void numbersStayNumbers() {
        OutcomeGrid outcome =
                cut(ORDINAL, "10", "2.0", "3").set(2, "Y", "1e1").read().trial().grid();
        assertThat(outcome instanceof Categorical).isFalse();
        assertThat(outcome.values()[0][0]).isEqualTo(10);
    }

    @Test
    void textAmongNumbersIsAFaultUnlessListed() {
        Example example = cut("model: {family: ordinal, categories: [1, 2, 3]}", "1", "2", "3")
                .set(4, "Y", "Died");
        assertThat(example.fault()).extracting(Fault::row, Fault::subject).containsExactly(4, "S10");
        assertThat(example.plan("model: {family: ordinal, categories: [1, 2, [3, Died]]}")
                        .read()
                        .trial()
                        .grid()
                        .levels())
                .containsExactly("1", "2", "3", "Died");
    }

    @Test
    void doubtfulLevelsAreNamed() {
        assertThat(cut(BINARY, "Yes", "No").set(2, "Y", "NO").fault().message()).contains("'NO' and 'No'");
        assertThat(cut(BINARY.replace("Yes", "[Yes, Partly]"), "Yes", "No", "Partial", "N/A")
                        .read()
                        .warnings())
                .map(Warning::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("'N/A' is taken as a level"),
                        message -> assertThat(message).contains("'Partly' is listed as a response"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model: {family: binary, response: {atLeast: 1}}",
                "model: {family: ordinal}",
                "model: {family: ordinal, categories: [[-1, 0.5], 10], prior: {cutpointVariance: flat}}"
            })
    void theFilledPlanGivesTheSameResults(String plan) {
        Intake intake = cut(plan, "-1", "0.5", "10").read();
        Intake decoded = IntakeCodec.decode(IntakeCodec.encode(intake));
        byte[] json = ResultsJson.write(intake, Example.run(intake));
        assertThat(decoded.plan()).isEqualTo(intake.plan());
        assertThat(ResultsJson.write(decoded, Example.run(decoded))).isEqualTo(json);
        assertThat(Schemas.errors("results", json)).isEmpty();
        assertThat(Schemas.errors("plan", PlanWriter.write(new PlanFile(intake.data(), intake.plan()))))
                .isEmpty();
    }
}
