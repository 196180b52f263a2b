package dev.lacuna.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.io.text.Faults;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A label is the same in the plan and in the data, however each file spells it. */
class LabelSpellingTest {
    private static final String PLAN = """
            version: 1
            data:
              {subject: ID, visit: VISIT, arm: ARM, outcome: MY Y, reference: Usual care,
               visits: [Week 2, Week 4, Week 12], where: {SET: Full set}, events: {reason: WHY}}
            scenarios: [{name: J2R, strategy: J2R}]
            tippingPoints: [{scenario: J2R, visit: Week 12}]
            """;
    private static final String CSV = new Example()
            .derive("SET", row -> "Full set")
            .csv()
            .replace("Placebo", "Usual care")
            .replace(",Y,", ",MY Y,");
    private static final String EVENTS = "ID,VISIT,WHY\nS35,Week 12,Adverse event\n";

    private static Intake read(String plan, String csv, String events, Charset charset) {
        var uploads = new Uploads(
                Source.of("t.csv", csv.getBytes(charset)), Source.of("e.csv", events.getBytes(charset)), null);
        return Intake.read(Source.of("plan.yaml", plan.getBytes(charset)), spec -> uploads, Limits.DEFAULT);
    }

    private static byte[] stored(String plan, String csv, String events) {
        return IntakeCodec.encode(read(plan, csv, events, StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00A0", "\u202F", "\u2009", " \u200B"})
    void anySpaceWithinALabelIsAPlainOne(String space) {
        UnaryOperator<String> spaced = text -> text.replaceAll("(?<=\\w) (?=\\w)", space);
        byte[] expected = stored(PLAN, CSV, EVENTS);
        assertThat(stored(spaced.apply(PLAN), CSV, EVENTS)).isEqualTo(expected);
        assertThat(stored(PLAN, spaced.apply(CSV), EVENTS)).isEqualTo(expected);
        assertThat(stored(PLAN, CSV, spaced.apply(EVENTS))).isEqualTo(expected);
        assertThat(stored(PLAN, CSV.replaceFirst("Week 4", "Week" + space + "4"), EVENTS))
                .isEqualTo(expected);
    }

    @Test
    void aStoredTrialKeepsItsOwnSpaces() {
        // In UTF-8 the accent is as long as a no-break space.
        UnaryOperator<String> accented = text -> text.replace("Week ", "Weeké");
        String bytes = new String(
                stored(accented.apply(PLAN), accented.apply(CSV), accented.apply(EVENTS)), StandardCharsets.ISO_8859_1);
        Intake intake = IntakeCodec.decode(bytes.replace("\303\251", "\302\240").getBytes(StandardCharsets.ISO_8859_1));
        assertThat(intake.trial().visits())
                .endsWith("Week\u00A012")
                .isEqualTo(intake.data().visits());
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Placébo, ''",
        "windows-1250, Léčba, 'encoding: windows-1250, '",
        "Shift_JIS, 対照ボタン, 'encoding: Shift_JIS, '"
    })
    void aPlanMayBeInTheCodePageOfItsData(String charset, String arm, String key) {
        String plan =
                "# encoding: KOI8-R\n" + PLAN.replace("Usual care", arm).replace("subject: ID", key + "subject: ID");
        Intake intake = read(plan, CSV.replace("Usual care", arm), EVENTS, Charset.forName(charset));
        assertThat(intake.trial().arms().levels()).containsExactly(arm, "Drug");
    }

    @Test
    void noCodePageIsGuessedForAPlanThatIsNotWestern() {
        String plan = PLAN.replace("name: J2R", "name: Основной");
        assertThat(Faults.render(Example.faultsOf(() -> read(plan, CSV, EVENTS, Charset.forName("windows-1251")))))
                .startsWith("plan.yaml:5: ")
                .contains("UTF-8", "data.encoding");
    }
}
