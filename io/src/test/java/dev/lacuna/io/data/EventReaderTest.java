package dev.lacuna.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventReaderTest {
    private static final String KEYS = "events: {strategy: RULE, reason: WHY}";
    private static final String TABLE =
            "id,visit,rule,why\nS13,Week 12,jr,Rescue\nS13,Week 4,MAR,Moved\nS10,Week 4,CR,Rescue\n";

    private static Example example(String table) {
        return new Example().data(KEYS).events(table).plan("scenarios: [{strategy: per-subject}]");
    }

    @Test
    void eventsAreReadStoredAndHashed() {
        Intake intake = example(TABLE).read();
        assertThat(intake.trial().events())
                .containsExactly(
                        new IntercurrentEvent(0, 1, "CR", "Rescue"),
                        new IntercurrentEvent(3, 1, "MAR", "Moved"),
                        new IntercurrentEvent(3, 2, "J2R", "Rescue"));
        assertThat(IntakeCodec.decode(IntakeCodec.encode(intake)).trial().events())
                .isEqualTo(intake.trial().events());
        assertThat(example(TABLE.replace("CR", "CIR")).read().dataSha256()).isNotEqualTo(intake.dataSha256());
    }

    @Test
    void everyFaultHasItsFileAndRow() {
        var example = example(TABLE + "S99,Week 4,CR,a\nS11,Week 5,LOCF,a\nS11,Week 4,,\n,,CR,a\n")
                .set(2, "Y", "x");
        assertThat(example.faults())
                .extracting(fault -> fault.file() + ":" + fault.row() + " " + fault.column())
                .containsExactly(
                        "trial.csv:2 Y",
                        "events.csv:5 id",
                        "events.csv:6 visit",
                        "events.csv:6 rule",
                        "events.csv:7 rule",
                        "events.csv:7 why",
                        "events.csv:8 id",
                        "events.csv:8 visit");
        assertThat(example("id,visit,rules,why\n").fault().message()).contains("data.events.strategy", "'rules'");
    }

    @Test
    void theEventsOfSubjectsLeftOutByWhereAreDropped() {
        var example = example(TABLE).data(KEYS + ", where: {SITE: ['006', '007']}");
        assertThat(example.events(TABLE + "S11,Week 4,CR,a\n").read().trial().events())
                .hasSize(3);
    }

    @Test
    void anEventAfterTheLastAnalysedVisitIsPassedOverAndCounted() {
        Intake intake = example(TABLE.replace("Week 4", "Week 2").replaceAll("Week (8|12)", "Week 30"))
                .visits("Week 1", "Week 2", "Week 30")
                .data(KEYS + ", visits: [Week 1, Week 2]")
                .read();
        assertThat(intake.trial().events()).extracting(IntercurrentEvent::visit).containsExactly(1, 1);
        assertThat(intake.warnings()).singleElement().asString().contains("after the last analysed visit", "1 subject");
    }

    @Test
    void aHighVisitNumberAloneDoesNotMakeAnEventLate() {
        Example example = example("id,visit,rule,why\nS11,Early termination,CR,a\n")
                .derive("visitn", row -> row.get(1).substring(5))
                .visits("Week 1", "Week 2", "Early termination")
                .data(KEYS + ", visits: [Week 1, Week 2]");
        assertThat(example.fault().message()).contains("which is not analysed");
    }

    @ParameterizedTest
    @CsvSource({
        "Week 30, false, true",
        "Month 6, false, true",
        "Day 99, false, true",
        "Day 10, true, false",
        "Follow-up, true, true",
        "Follow-up, false, false",
        "Week 24 (final), false, true",
        "End of treatment, true, false",
        "Extra, true, false"
    })
    void aVisitIsLaterByItsLabelOrForThoseWhoStayedByItsNumber(String visit, boolean stayed, boolean isLater) {
        var later =
                new LaterVisits("Week 8", Set.of(), Map.of("Week 8", 8.0, "Follow-up", 12.0, "End of treatment", 20.0));
        assertThat(later.has(visit, stayed)).isEqualTo(isLater);
    }

    @Test
    void theCodeOfAnEarlyTerminationIsNoTime() {
        var later = new LaterVisits("12", Set.of(), Map.of());
        assertThat(later.has("16", false)).isTrue();
        assertThat(later.has("99", true)).isFalse();
    }

    @Test
    void theFileAndTheKeyNeedEachOther() {
        assertThat(new Example().events(TABLE).fault().message()).contains("no data.events");
        assertThat(new Example().data(KEYS).fault().message()).contains("no file of events");
    }
}
