package dev.lacuna.io.results;

import static dev.lacuna.engine.results.Estimate.Kind.DIFFERENCE;
import static dev.lacuna.engine.results.Estimate.Variance.RUBIN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArdCsvTest {
    @Test
    void hasOneStatisticARowAndLeavesOutThoseThatDoNotApply() {
        Intake intake = new Example().plan("""
                        inference: {imputations: 20}
                        analysis: {alpha: 0.07, alternative: less}
                        scenarios: [{name: '@first', strategy: MAR}]
                        tippingPoints: [{scenario: '@first', visit: Week 12}]
                        """).read();
        Results results = Example.run(intake);
        Estimate last = results.estimates().stream()
                .filter(row -> row.kind() == DIFFERENCE && row.visit().equals("Week 12"))
                .findFirst()
                .orElseThrow();
        assertThat(last.variance()).isEqualTo(RUBIN);

        List<String> lines =
                new String(ArdCsv.write(intake, results), UTF_8).lines().toList();

        String groups = "SCENARIO,'@first,VISIT,Week 12,ARM,Drug,VERSUS,Placebo,Y,";
        assertThat(lines).doesNotHaveDuplicates().contains(",,,,ARM,Drug,,,Y,population,,N,Subjects,15");
        assertThat(lines).anyMatch(line -> line.startsWith(groups + "tippingPoint,,delta,"));
        List<String[]> stats = lines.stream()
                .filter(line -> line.startsWith(groups + "difference,rubin,"))
                .map(line -> line.split(","))
                .toList();
        assertThat(stats)
                .extracting(cells -> cells[11])
                .containsExactly(
                        "estimate",
                        "std.error",
                        "df",
                        "conf.high",
                        "conf.level",
                        "p.value",
                        "mcse",
                        "fmi",
                        "m.imputations");
        assertThat(stats)
                .extracting(cells -> Double.parseDouble(cells[13]))
                .containsExactly(
                        last.estimate(),
                        last.se(),
                        last.df(),
                        last.upper(),
                        0.93,
                        last.p(),
                        last.mcse(),
                        last.fmi(),
                        20.0);
    }
}
