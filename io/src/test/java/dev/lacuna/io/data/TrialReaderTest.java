package dev.lacuna.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.text.Faults;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrialReaderTest {

    private static Example threeArms() {
        return new Example()
                .derive(
                        "ARM",
                        row -> Map.of("006", "Placebo", "007", "Low", "008", "High")
                                .get(row.get(4)));
    }

    @Test
    void readsCellsExactly() {
        Trial trial = new Example()
                .set(2, "Y", "0")
                .set(3, "Y", "-1.5e-3")
                .set(4, "Y", "")
                .shuffled()
                .read()
                .trial();
        assertThat(trial.subjects()).hasSize(30).startsWith("S10", "S11");
        assertThat(trial.grid().values()[0]).containsExactly(0, -0.0015, Double.NaN);
        assertThat(trial.arms().ofSubject()).startsWith(0, 1, 0);
    }

    @Test
    void theReferenceComesFirstThoughLastInTheAlphabet() {
        Arms arms = threeArms().read().trial().arms();
        assertThat(arms.levels()).containsExactly("Placebo", "High", "Low");
        assertThat(arms.reference()).containsExactly(0, 0, 0);
        assertThat(threeArms()
                        .reference("{High: Low, Low: Placebo}")
                        .read()
                        .trial()
                        .arms()
                        .reference())
                .containsExactly(0, 2, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            placebo                                  | Did you mean 'Placebo'?
            {High: Placebo}                          | no reference for the arm 'Low'
            {High: Low, Low: Placebo, Placebo: High} | circle
            """)
    void refusesABadReference(String reference, String message) {
        assertThat(threeArms().reference(reference).fault().message()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void duplicateRowsAreRefusedWhetherOrNotTheyAgree(String value) {
        assertThat(new Example()
                        .set(3, "Y", "1")
                        .add("S10,Week 4,Placebo,20,007," + value)
                        .fault()
                        .message())
                .contains("'S10'", "'Week 4'", "rows 3 and 92");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ARM   | Drug     | is in two arms: 'Placebo' in row 2 and 'Drug' in row 3
            ARM   | NA       | has no arm
            VISIT | .        | has no visit
            ID    | ''       | has no subject
            Y     | Infinity | not a finite number
            Y     | 0x10     | not a finite number
            """)
    void refusesABadCellAndNothingElse(String column, String value, String message) {
        Fault fault = new Example().set(3, column, value).fault();
        assertThat(fault.message()).contains(message);
        assertThat(fault).extracting(Fault::file, Fault::row, Fault::column).containsExactly("trial.csv", 3, column);
    }

    @Test
    void anArmTypedInTwoWaysIsRefused() {
        assertThat(new Example().add("S99,Week 2,DRUG,20,006,1").fault().message())
                .contains("'DRUG' and 'Drug'");
    }

    @Test
    void aSubjectTypedInTwoWaysIsNotSplit() {
        assertThat(new Example().set(3, "ID", "s10").fault().message()).contains("'S10' and 's10'");
        assertThat(new Example().set(3, "ID", "S１０").fault().message()).contains("'S10' and 'S１０'");
        var two = new Example().add("006,Week 2,Drug,20,006,1").add("6,Week 2,Drug,20,006,1");
        assertThat(two.read().trial().subjects()).contains("006", "6");
    }

    @Test
    void aWordAmongNumberedSubjectsIsPointedOut() {
        var example = new Example().derive("ID", row -> row.get(0).substring(1)).set(3, "ID", "#REF!");
        assertThat(example.read().warnings().get(0).message()).contains("'#REF!'");
    }

    @Test
    void anAccentIsTheSameComposedOrNot() {
        var example = new Example()
                .derive("ARM", row -> row.get(2).replace("e", "e\u0301"))
                .reference("Placébo");
        assertThat(example.read().trial().arms().levels()).containsExactly("Placébo", "Drug");
    }

    @Test
    void whereKeepsRowsAndSaysWhomItLeavesOut() {
        var example = new Example()
                .derive("FLAG", row -> "Y")
                .derive("DTYPE", row -> "")
                .add("S10,Week 4,Placebo,20,007,5,Y,LOCF")
                .add("S99,Week 4,Drug,20,007,5,y,");
        Intake intake = example.data("where: {flag: Y, DTYPE: null}").read();
        assertThat(intake.dataSha256()).isEqualTo(new Example().read().dataSha256());
        assertThat(intake.warnings())
                .extracting(Warning::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("1 subject", "'S99'"),
                        message -> assertThat(message).contains("FLAG is 'y'"));
        assertThat(example.data("where: {FLAG: Yes}").fault().message()).contains("never 'Yes': it holds 'Y' and 'y'");
    }

    @Test
    void oneAnswerHasTheFaultsOfPlanRowsAndModel() {
        var example = new Example()
                .derive("Y", row -> row.get(1).equals("Week 12") && row.get(2).equals("Drug") ? "" : row.get(5))
                .derive("TWICE", row -> Integer.toString(2 * Integer.parseInt(row.get(3))))
                .set(2, "Y", "high")
                .plan("model: {covariates: [BASE, TWICE]}\ninference: {imputations: 1, sed: 2}");
        assertThat(Faults.render(example.faults()))
                .contains("plan.yaml:4:", "trial.csv:2:", "inference.imputations", "Drug", "Week 12", "collinear");
    }

    @Test
    void aFloodOfFaultsIsCounted() {
        var example = new Example().set(2, "BASE", "");
        for (int copy = 0; copy < 5000; copy++) {
            example.add("S10,Week 4,Placebo,20,007,1");
        }
        assertThat(example.faults())
                .hasSize(22)
                .last()
                .extracting(Fault::message)
                .isEqualTo("4980 more not listed: duplicate rows.");
    }

    @ParameterizedTest
    @CsvSource({"UPLOAD_BYTES,100", "SUBJECTS,29", "VISITS,2"})
    void refusesBeyondALimit(Limit limit, long most) {
        var example = new Example();
        Limits limits = Limits.of(each -> each == limit ? Optional.of(most) : Optional.empty());
        assertThat(Faults.render(Example.faultsOf(() -> example.read(Example.source("t.csv", example.csv()), limits))))
                .contains(limit.setting())
                .hasLineCount(1);
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() {
        var example = new Example().plan("model: {covariates: [BASE, SITE]}").data("categorical: SITE");
        var random = new Random(4);
        String marks = ",\"\n\r .-e0x\0";
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            var text = new StringBuilder(example.csv());
            for (int change = 0; change < 3; change++) {
                text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
            }
            try {
                example.read(Example.source("t.csv", text.toString()), Limits.DEFAULT);
            } catch (RefusedException e) {
                assertThat(e.faults()).isNotEmpty();
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(400);
    }

    @Test
    void duplicateRowsAreRefusedWithTheColumnThatTellsThemApart() {
        Example example = new Example().derive("SEQ", row -> "1").derive("ATPT", row -> "Supine");
        assertThat(example.add("S10,Week 4,Placebo,20,007,1,2,Standing").fault().message())
                .contains("They differ in ATPT, which is 'Supine' and 'Standing'");
    }

    @Test
    void theColumnsOfAWideFileAreAllListed() {
        var example = new Example().plan("model: {covariates: [WEIGHT]}");
        for (int k = 0; k < 60; k++) {
            example.derive("X" + k, row -> "1");
        }
        assertThat(example.derive("WTBL", row -> "1").fault().message()).contains("'X59' and 'WTBL'");
    }
}
