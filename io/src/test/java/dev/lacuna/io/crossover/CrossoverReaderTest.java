package dev.lacuna.io.crossover;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.family.crossover.CrossoverLayout;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.Designs;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.io.text.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CrossoverReaderTest {
    private static final String HEADER = "ID,P,M,T,Y\n";

    /** Subject c has no row in the later period, and b's placeholder for it names nothing. Rows count from 2. */
    private static final String ROWS = """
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
            """;

    @Test
    void ordersPeriodsResponsesAndTreatments() {
        Intake intake = read("", ROWS);
        var design = (CrossoverLayout) intake.trial().layout();

        assertThat(design.periods()).isEqualTo(new CrossoverLayout.Levels("P", List.of("Period 2", "Period 10")));
        assertThat(design.measures()).isEqualTo(new CrossoverLayout.Levels("M", List.of("x", "y")));
        assertThat(design.treatments()).isEqualTo(new CrossoverLayout.Levels("T", List.of("Placebo", "Drug")));
        assertThat(design.given()).isDeepEqualTo(new int[][] {{0, 1}, {1, -1}, {1, -1}, {1, 0}});
        assertThat(Arrays.deepToString(intake.trial().grid().values())).isEqualTo(Arrays.deepToString(new double[][] {
            {1, 2, 3.5, 4}, {5, NaN, NaN, NaN}, {NaN, 7, NaN, NaN}, {6, 9, 8, 8.5}
        }));
        assertThat(intake.data().visits()).containsExactly("Period 2", "Period 10");
    }

    @Test
    void storesAndHashesTheTreatmentsButNotTheOrderOfRows() {
        Intake intake = read("", ROWS);
        var lines = new ArrayList<>(ROWS.lines().toList());
        Collections.reverse(lines);
        Intake stored = IntakeCodec.decode(IntakeCodec.encode(intake));

        assertThat(stored.trial())
                .usingRecursiveComparison()
                .comparingOnlyFields("layout")
                .isEqualTo(intake.trial());
        assertThat(IntakeCodec.encode(read("", String.join("\n", lines)))).isEqualTo(IntakeCodec.encode(stored));
        assertThat(read("", ROWS.replace("y,Drug,7", "y,Placebo,7")).dataSha256())
                .isNotEqualTo(intake.dataSha256());
    }

    @Test
    void appliesWhereAndAPopulation() {
        assertThat(read(", where: {ID: [a, d]}", ROWS).trial().subjects()).containsExactly("a", "d");

        var uploads = new Uploads(
                Example.source("t.csv", HEADER + ROWS),
                null,
                Example.source("adsl.csv", "ID,T\na,Drug\nd,Drug\ne,Drug\n"));
        Trial trial = Intake.read(
                        Example.source("p", "version: 1\n" + plan(", subjects: {}")), spec -> uploads, Limits.DEFAULT)
                .trial();
        assertThat(((CrossoverLayout) trial.layout()).given()).isDeepEqualTo(new int[][] {{0, 1}, {1, 0}, {-1, -1}});
    }

    @Test
    void givesEveryFaultAtOnce() {
        String rows = ROWS
                + "a,Period 2,x,Placebo,1\nc,Period 2,x,Placebo,1\nc,Period 10,x,,1\nc,Period 10,,Drug,1\nc,,x,Drug,1\ne,Period 2,X,Drug,high\n";
        assertThat(faults("", rows)).isEqualTo("""
                t.csv: M holds 'X' and 'x', which differ only in letter case, spaces or zeros. Spell them alike, or clearly apart.
                t.csv:14: Subject 'a' has duplicate rows for period 'Period 2' and response 'x': rows 5 and 14. Remove one, or choose with data.where.
                t.csv:15: Subject 'c' has two treatments in period 'Period 2': 'Drug' in row 9 and 'Placebo' in row 15.
                t.csv:16: Subject 'c' has an outcome but no treatment in period 'Period 10': T is missing.
                t.csv:17: An outcome of subject 'c' is of no response: M is missing.
                t.csv:18: A row of subject 'c' has no period: P is missing. If it is unscheduled, list the periods in data.visits.
                t.csv:19: Y of subject 'e' is 'high', which is not a finite number.
                """);
        assertThat(faults("", ROWS.replace("Placebo", "Placbo")))
                .contains("not a treatment in T. Did you mean 'Placbo'?")
                .hasLineCount(1);
        assertThat(faults(", visits: [Period 2, Period 3]", ROWS))
                .contains("no row is at that period")
                .hasLineCount(1);
        assertThat(faults(", where: {ID: [b, d]}", ROWS)).contains("Treatment is confounded with period");
        assertThat(Faults.render(Example.faultsOf(() -> Designs.crossover("", "analysis: {lsMeans: equal}"))))
                .contains("analysis.lsMeans does not apply");
    }

    @Test
    void refusesMoreValuesThanTheLimitsAllowAParallelTrial() {
        Limits limits = Limits.of(limit ->
                Optional.ofNullable(Map.of(Limit.SUBJECTS, 4L, Limit.VISITS, 3L).get(limit)));
        var uploads = new Uploads(Example.source("t.csv", HEADER + ROWS), null, null);
        assertThat(Faults.render(Example.faultsOf(
                        () -> Intake.read(Example.source("p", "version: 1\n" + plan("")), spec -> uploads, limits))))
                .contains("lacuna.limits.subjects times lacuna.limits.visits");
    }

    private static String plan(String keys) {
        return "data: {subject: ID, period: P, measure: M, arm: T, reference: Placebo, outcome: Y" + keys
                + "}\nmodel: {family: crossover}";
    }

    private static Intake read(String keys, String rows) {
        return Designs.read(plan(keys), HEADER + rows);
    }

    private static String faults(String keys, String rows) {
        return Faults.render(Example.faultsOf(() -> read(keys, rows)));
    }
}
