package dev.lacuna.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.io.Designs;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.results.ResultsJson;
import dev.lacuna.report.ReportHtml;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** How the less usual kinds of data are shown. */
class WhatWasReadTest {
    private static final String SHORT = "\ninference: {imputations: 8, burnIn: 20, thin: 2, iterations: 40}";

    private static Example cut(String plan, String... levels) {
        return new Example()
                .derive(
                        "Y",
                        row -> row.get(5).isEmpty()
                                ? ""
                                : levels[(int) (Double.parseDouble(row.get(5)) * levels.length / 25)])
                .plan(plan + SHORT);
    }

    private static String table(Intake intake) {
        return ResultsTable.render(ResultsJson.write(intake, Example.run(intake)));
    }

    @Test
    void aCrossoversSequencesAndMissingness() {
        Intake intake = Designs.read(
                "data: {subject: ID, period: P, measure: M, arm: T, reference: Placebo, outcome: Y}\nmodel: {family: crossover}",
                """
                ID,P,M,T,Y
                a,Period 10,y,Drug,4
                a,Period 10,x,Drug,3.5
                a,Period 2,y,Placebo,2
                a,Period 2,x,Placebo,1
                b,Period 2,x,Drug,5
                b,Period 2,y,Drug,
                b,Period 10,,,
                c,Period 2,y,Drug,7
                d,Period 2,x,Drug,6
                d,Period 2,y,Drug,9
                d,Period 10,x,Placebo,8
                d,Period 10,y,Placebo,8.5
                """);
        assertThat(TrialSummary.render(intake).replaceAll(" {2,}", " | "))
                .contains(
                        "Y: 4 subjects, 2 treatments, 2 periods, 2 responses; 10 values observed, 6 missing",
                        "Drug, ? | 2 | 0 | 2 | 6",
                        "Placebo, Drug | 1 | 1 | 4 | 0",
                        "Period 10 | 4 | 2 | 4 | 4",
                        "XX XX | 2");
    }

    @Test
    void theLevelsOfText() {
        assertThat(TrialSummary.render(cut("model: {family: binary, response: {levels: Yes}}", "Yes", "No")
                        .read()))
                .contains("levels 'No' and 'Yes'");
    }

    @Test
    void theScaleOfACategoricalOutcome() {
        assertThat(table(cut("model: {family: binary, response: {atLeast: 1}}", "-1", "0.5", "10")
                        .read()))
                .contains("proportion of responders");
        assertThat(table(cut("model: {family: ordinal}", "-1", "0.5", "10").read()))
                .contains("of a higher category");
    }

    @Test
    void eventsByArm() {
        Intake intake = new Example()
                .data("events: {strategy: S, reason: WHY}")
                .events("ID,VISIT,S,WHY\nS10,Week 4,CR,Rescue\nS13,Week 12,J2R,Rescue\nS13,Week 4,MAR,Moved\n")
                .plan("scenarios: [{strategy: per-subject}]")
                .read();
        assertThat(TrialSummary.render(intake)).endsWith("""
                Events from visit     Placebo  Drug
                Week 4, Moved, MAR          0     1
                Week 4, Rescue, CR          1     0
                Week 12, Rescue, J2R        0     1
                """);
    }

    @Test
    void aWideTableHasNoOneNameForItsOutcome() {
        String csv = new Example()
                .csv()
                .replaceAll("\n(S..),Week 2,(\\w+),\\d+,\\d+,", "\n$1,$2,")
                .replaceAll("\nS..,Week \\d+,\\w+,\\d+,\\d+,", ",")
                .replaceFirst(".*", "ID,ARM,Y2,Y4,Y12");
        String plan =
                "data: {subject: ID, arm: ARM, reference: Placebo, wide: {Week 2: Y2, Week 4: Y4, Week 12: Y12}}\n"
                        + "inference: {method: likelihood}";
        assertThat(table(Designs.read(plan, csv))).startsWith("Outcome: 30 subjects");
    }

    @Test
    void aVaryingColumnThatNoModelUsesIsNotReportedAsUsed() {
        Intake intake = new Example()
                .data("timeVarying: SITE")
                .plan("inference: {method: likelihood}")
                .read();
        assertThat(ReportHtml.write(intake, Example.run(intake)))
                .asString(StandardCharsets.UTF_8)
                .doesNotContain("vary with time");
    }
}
