package dev.lacuna.io.draft;

import static dev.lacuna.io.draft.Adam.outcome;
import static dev.lacuna.io.draft.Adam.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever else a table holds, its draft reads the trial that the plain table has. */
class AwkwardTablesTest {
    private static final String PLAIN = new Adam().read().dataSha256();

    private static void assertReadsThePlainTrial(Adam table) {
        Intake intake = table.read();
        assertThat(intake.trial().visits()).isEqualTo(Adam.WEEKS);
        assertThat(intake.plan().covariateNames()).containsExactly("BASE");
        assertThat(intake.dataSha256()).isEqualTo(PLAIN);
    }

    private static Map<String, String> at(Map<String, String> row, String visit, int number) {
        return with(row, "AVISIT", visit, "AVISITN", "" + number);
    }

    @Test
    void aBaselineMayBeEmptyBeforeItIsTaken() {
        Adam table = new Adam().addForEach(own -> with(at(own.get(0), "Screening", -1), "BASE", "", "CHG", ""));
        assertReadsThePlainTrial(table);
        assertThat(table.read().data().where()).isEmpty();

        assertReadsThePlainTrial(table.add("USUBJID", "S99", "TRTP", "Drug", "AVISIT", "Screening"));
        assertThat(table.read().warnings().toString()).contains("S99");
    }

    @Test
    void aBaselineThatAnAnalysedSubjectLacksIsNamedAndLeftOut() {
        Adam table = new Adam().add("USUBJID", "S99", "TRTP", "Drug", "AVISIT", "Week 2", "AVISITN", "2", "CHG", "1");
        assertThat(table.draft().text()).contains("'BASE' would suit");
        assertThat(table.draft().cautions()).singleElement().asString().contains("does not adjust for BASE");
        assertThat(table.read().trial().subjects()).contains("S99");
    }

    @ParameterizedTest
    @CsvSource({"End of Treatment, 99", "Week 99, 99", "Final, 12", "Abschluss, 0"})
    void aVisitThatRepeatsTheLastValueIsLeftOut(String label, int number) {
        Adam table = new Adam().addForEach(own -> at(own.get(own.size() - 1), label, number));
        assertReadsThePlainTrial(table);
        assertThat(table.draft().text()).contains("repeating other visits' values: '" + label + "'");
    }

    @Test
    void soAreSeveralSummariesAndAConstantBaseline() {
        assertReadsThePlainTrial(new Adam()
                .addForEach(own -> with(at(own.get(0), "Day 1", 0), "CHG", "0"))
                .addForEach(own -> at(Collections.min(own, Comparator.comparingInt(Adam::outcome)), "Nadir", 97))
                .addForEach(own -> at(Collections.max(own, Comparator.comparingInt(Adam::outcome)), "Peak", 98))
                .addForEach(own -> at(own.get(own.size() - 1), "Endpoint", 99)));
    }

    @Test
    void soIsOneAtWhichOnlyDropoutsHaveValuesOfTheirOwn() {
        assertReadsThePlainTrial(new Adam()
                .addForEach(own -> at(own.size() == 3 ? own.get(2) : with(own.get(0), "CHG", "0.5"), "EOT", 99)));
    }

    @Test
    void aRealEndOfTreatmentIsKept() {
        Adam table = new Adam()
                .replaceEach(row -> List.of(row.get("AVISITN").equals("12") ? at(row, "End of Treatment", 99) : row));
        assertThat(table.read().trial().visits()).containsExactly("Week 2", "Week 4", "End of Treatment");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ATPT", "Haltung"})
    void oneTimePointIsChosenWithItsOwnBaseline(String column) {
        assertReadsThePlainTrial(new Adam()
                .replaceEach(row -> List.of(
                        with(row, column, "Standing", "BASE", "1" + row.get("BASE"), "CHG", "" + (outcome(row) + 3)),
                        with(row, column, "Sitting"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ANL01FL", "OTHER"})
    void averagesAreChosenOverTheirReadings(String flag) {
        Adam table = new Adam()
                .replaceEach(row -> List.of(
                        with(row, "CHG", "" + (outcome(row) - 1), "ATPT", "First"),
                        with(row, "CHG", "" + (outcome(row) + 1), "ATPT", "Second"),
                        with(row, "DTYPE", "AVERAGE", flag, "Y")));
        table.add("USUBJID", "S0", "TRTP", "Placebo", "AVISIT", "Week 12", "CHG", "1", "DTYPE", "LOCF", flag, "Y");
        assertReadsThePlainTrial(table);
        assertThat(table.read().warnings()).isEmpty();
    }

    @Test
    void aReadingThatNoConditionCanKeepBesideTheAveragesIsCounted() {
        Adam table = new Adam()
                .replaceEach(row -> row.get("USUBJID").equals("S1")
                        ? List.of(row)
                        : List.of(row, row, with(row, "DTYPE", "AVERAGE")));
        assertThat(table.draft().cautions()).singleElement().asString().contains("DTYPE: at least 3.");
    }

    @Test
    void singleReadingsAreKeptBesideAverages() {
        assertReadsThePlainTrial(new Adam()
                .replaceEach(row -> List.of(with(row, "DTYPE", outcome(row) > 4 ? "AVERAGE" : ""))));
    }

    @ParameterizedTest
    @CsvSource({"QTOT, Score, ''", "Q99, Mood: Total Score, ''", "SCORE, Mood, DERIVED"})
    void aQuestionnaireGivesItsTotal(String code, String name, String type) {
        assertReadsThePlainTrial(new Adam()
                .replaceEach(row -> List.of(
                        with(row, "PARAMCD", "Q01", "PARAM", "Sleep", "CHG", "1"),
                        with(row, "PARAMCD", "Q02", "PARAM", "Appetite", "CHG", "2"),
                        with(row, "PARAMCD", "Q03", "PARAM", "Somatic subscale total", "CHG", "3"),
                        with(row, "PARAMCD", code, "PARAM", name, "PARAMTYP", type))));
    }

    @ParameterizedTest
    @CsvSource({
        "Week 2, 2, Week 6 (T), 2, Week 12, 12",
        "Start, 1, Middle, 2, End, 3",
        "Day 10, '', Week 4, '', Month 3, ''",
        "C1D8, '', C1D15, '', C2D1, ''",
        "Week 8, 1, Week 12, 1, Follow-up, 2",
        "Week 2 post-baseline, '', Week 4 post-baseline, '', Week 12 post-baseline, ''"
    })
    void theCompanionAndThenTheLabelsGiveTheOrder(String a, String an, String b, String bn, String c, String cn) {
        Intake intake = relabelled(List.of(a, b, c), List.of(an, bn, cn)).read();
        assertThat(intake.trial().visits()).containsExactly(a, b, c);
        assertThat(intake.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Start, Middle, End", "Week 2, Day 29, Week 4", "Week 2, Week 12, Week 3 follow-up"})
    void anOrderThatNothingGivesIsAskedForAndThePlanDoesNotRun(String a, String b, String c) {
        Adam table = relabelled(List.of(a, b, c), List.of("1", "1", "1"));
        assertThat(table.draft().faults()).singleElement().asString().contains("order", a, b, c);
        assertThat(Example.faultsOf(table::read).toString()).contains("data.visits");
    }

    private static Adam relabelled(List<String> labels, List<String> numbers) {
        return new Adam().replaceEach(row -> {
            int visit = Adam.WEEKS.indexOf(row.get("AVISIT"));
            return List.of(with(row, "AVISIT", labels.get(visit), "AVISITN", numbers.get(visit)));
        });
    }
}
