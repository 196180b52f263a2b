package dev.lacuna.io.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.io.text.Faults;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the engine finds in a trial is put at the key that led to it. */
class PlanLinesTest {
    private static final String PLAN = """
            version: 1
            data:
              subject: ID
              visit: VISIT
              arm: ARM
              reference: Placebo
              outcome: Y
              categorical: []
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model:;  family: normal;  covariates: [BASE, TWICE]                    | collinear        | 11
            model: {covariates: BASE};analysis:;  covariates: [BASE, TWICE]        | collinear        | 11
            model: {covariates: BASE};analysis:;  response: {atMost: 1, percentOf: SIGNED} | no percent change | 11
            model: {transform: log}                                                | no logarithm     | 7
            model: {};inference:;  seed: 2;  imputations: 2000000000               | more than        | 12
            model: {};analysis:;  model: logistic                                  | analysis.response | 11
            model:;  family: binary                                                | response         | 10
            '  events: {file: e.csv}'                                              | no file of events | 9
            """)
    void everyFaultHasItsLine(String keys, String words, int line) {
        String csv = new Example()
                .derive("TWICE", row -> "" + 2 * Integer.parseInt(row.get(3)))
                .derive("SIGNED", row -> "" + (Integer.parseInt(row.get(3)) - 20))
                .set(2, "Y", "-1")
                .csv();
        List<Fault> faults = Example.faultsOf(() -> Intake.read(
                Example.source("plan.yaml", PLAN + keys.replace(';', '\n')),
                spec -> new Uploads(Example.source("t.csv", csv)),
                Limits.DEFAULT));
        assertThat(faults)
                .allSatisfy(fault -> assertThat(Faults.render(List.of(fault))).matches("(?s)plan.yaml:\\d+: .*"));
        assertThat(faults)
                .anySatisfy(fault -> assertThat(Faults.render(List.of(fault)))
                        .startsWith("plan.yaml:" + line + ":")
                        .contains(words));
    }
}
