package dev.lacuna.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisitsTest {

    @ParameterizedTest
    @CsvSource({
        "2,4,12",
        "Week 2,Week 4,WEEK 12",
        "Day -7,Day 1,Day 10",
        "V-1,V-2,V-10",
        "1 month,2 months,10 months",
        "0.5,1,1.5"
    })
    void ordersByNumberAndRenamingChangesNoValue(String first, String second, String third) {
        Trial trial =
                new Example().visits(first, second, third).shuffled().read().trial();
        assertThat(trial.visits()).containsExactly(first, second, third);
        assertThat(trial.grid().values())
                .isEqualTo(new Example().read().trial().grid().values());
    }

    @ParameterizedTest
    @CsvSource({"Day 14,Week 4,Month 3", "Week 2,Week 4,End", "C1D8,C1D15,C2D1"})
    void asksWhenLabelsDoNotSettleIt(String first, String second, String third) {
        assertThat(new Example().visits(first, second, third).fault().message()).contains("data.visits");
    }

    @Test
    void anOrderThatTheLabelsContradictIsWarnedOf() {
        Example example = new Example().visits("Week 2", "Week 12", "End").data("visits: [Week 12, Week 2, End]");
        assertThat(example.read().warnings()).singleElement().asString().contains("Week 12", "Week 2", "their labels");
    }

    @ParameterizedTest
    @CsvSource({"Week 4,Week 6 (T)", "Week 4,Month 3", "C1D15,C2D1"})
    void soIsOneOfLabelsInOtherWords(String earlier, String later) {
        Example example = new Example().visits(earlier, later, "End");
        assertThat(example.data("visits: [" + earlier + ", " + later + "]")
                        .read()
                        .warnings())
                .isEmpty();
        assertThat(example.data("visits: [" + later + ", " + earlier + "]")
                        .read()
                        .warnings())
                .hasSize(1);
    }

    @Test
    void anOrderThatTheCompanionContradictsIsWarnedOf() {
        Example example =
                new Example().derive("visitn", row -> row.get(1).substring(5)).visits("Start", "Middle", "End");
        assertThat(example.read().warnings()).isEmpty();
        assertThat(example.data("visits: [Start, End, Middle]").read().warnings())
                .singleElement()
                .asString()
                .contains("End", "Middle", "by visitn");
    }

    @Test
    void ordersByACompanionColumn() {
        var example =
                new Example().derive("visitn", row -> row.get(1).substring(5)).visits("Start", "Middle", "End");
        assertThat(example.shuffled().read().data().visits()).containsExactly("Start", "Middle", "End");
        assertThat(example.set(2, "visitn", "99").fault().message()).contains("VISIT or visitn");
    }

    @Test
    void aWholeNumberIsOneLabelHoweverItIsWritten() {
        assertThat(new Example()
                        .visits("7.0", "8", "9")
                        .data("visits: [7, '8', 9.00]")
                        .read()
                        .trial()
                        .visits())
                .containsExactly("7", "8", "9");
        assertThat(new Example()
                        .visits("006", "8", "9")
                        .data("visits: [6, 8]")
                        .fault()
                        .message())
                .contains("'6'", "'006'");
    }

    @Test
    void anEmptyVisitIsNamedRightly() {
        var example = new Example().derive("Y", row -> row.get(1).equals("Week 12") ? "" : row.get(5));
        assertThat(example.fault().message()).contains("Week 12");
    }

    @Test
    void aPlannedVisitThatNobodyAttendedIsRefused() {
        assertThat(new Example()
                        .visits("1", "2", "4")
                        .data("visits: [1, 2, 3, 4]")
                        .fault()
                        .message())
                .contains("lists '3', but no row");
    }

    @Test
    void aSubjectSeenOnlyAtOtherVisitsIsKept() {
        Trial trial = new Example()
                .add("S99,Baseline,Drug,21,006,text")
                .add("S99,Baseline,Drug,21,006,")
                .data("visits: [Week 4, Week 12]")
                .read()
                .trial();
        assertThat(trial.subjects()).hasSize(31).endsWith("S99");
        assertThat(trial.grid().values()[30]).containsExactly(Double.NaN, Double.NaN);
    }

    @Test
    void aVisitTypedInTwoWaysIsNotQuietlyLeftOut() {
        var example = new Example().set(3, "VISIT", "week4");
        assertThat(example.fault().message()).contains("'Week 4' and 'week4'");
        assertThat(example.data("visits: [Week 2, Week 4]").fault().message()).contains("'Week 4' and 'week4'");
    }
}
