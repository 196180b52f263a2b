package dev.lacuna.report.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.io.Designs;
import dev.lacuna.io.Example;
import dev.lacuna.io.Schemas;
import dev.lacuna.io.imputed.ImputedData;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.io.results.ArdCsv;
import dev.lacuna.io.results.ResultsCsv;
import dev.lacuna.io.results.ResultsJson;
import dev.lacuna.io.text.Faults;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The files and tables of latent growth and crossover models. */
class DesignResultsTest {
    @Test
    void aCrossoverHasTestsAndCriteriaButNoCompletedData() {
        Intake intake = Designs.crossover("transform: log", "inference: {method: mcem, imputations: 5}");
        Results results = Example.run(intake);
        byte[] json = ResultsJson.write(intake, results);

        assertThat(Schemas.errors("results", json)).isEmpty();
        assertThat(Schemas.parse(json).get("tests").findValuesAsText("name"))
                .containsExactlyInAnyOrder("treatment", "period", "measure", "mcar");
        assertThat(Schemas.parse(json).at("/fit/rmse").asDouble())
                .isEqualTo(results.fit().rmse());
        assertThat(ResultsTable.render(json))
                .contains(
                        "on the log scale", "Monte Carlo EM", "High vs Placebo", "No effect of period", "AIC ", "BIC ")
                .doesNotContain("Visit", "DIC");
        assertThat(new String(ArdCsv.write(intake, results), UTF_8))
                .contains(
                        ",,,,,,,,log(AVAL),population,,N,Subjects,24",
                        "SCENARIO,MAR,,,TRTP,High,VERSUS,Placebo,log(AVAL),difference,rubin,m.imputations,Imputations,5");
        assertThat(Faults.render(Example.faultsOf(() -> ImputedData.check(intake, ImputedData.Format.CSV))))
                .contains("no completed data sets");
    }

    /** A ratio is that of the same estimate and limits, and is written only for a logged crossover. */
    @Test
    void aLoggedCrossoverHasRatios() {
        Intake intake = Designs.crossover("transform: log", "analysis: {alternative: less}");
        Results results = Example.run(intake);
        byte[] json = ResultsJson.write(intake, results);
        Estimate first = results.estimates().get(0);

        assertThat(Schemas.errors("results", json)).isEmpty();
        assertThat(Math.log(Schemas.parse(json).at("/estimates/0/ratio").asDouble()))
                .isCloseTo(first.estimate(), within(1e-12));
        assertThat(Math.log(Schemas.parse(json).at("/estimates/0/ratioUpper").asDouble()))
                .isCloseTo(first.upper(), within(1e-12));
        assertThat(ResultsTable.render(json))
                .contains("Ratio of geometric means", "(0.0000, ", "are by maximum likelihood");
        assertThat(new String(ResultsCsv.write(results), UTF_8)).contains("fmi,ratio,ratioLower,ratioUpper");
        assertThat(new String(ArdCsv.write(intake, results), UTF_8)).contains("kenward-roger,ratio.high,");
        assertThat(new String(ResultsCsv.write(Example.run(Designs.crossover("", ""))), UTF_8))
                .doesNotContain("ratio");
    }

    @Test
    void aStudyWithNoArmsShowsNone() throws IOException {
        Intake intake = IntakeCodec.decode(IntakeCodec.encode(
                Designs.growth("covariates: AGE", "scenarios: [{name: A}, {name: B, delta: {amount: -2}}]")));
        Results results = Example.run(intake);
        byte[] json = ResultsJson.write(intake, results);
        var imputed = new ByteArrayOutputStream();
        ImputedData.write(
                intake,
                8,
                ImputedData.Format.CSV,
                (task, batches) -> intake.study().sample(task, batches, () -> false),
                imputed);

        assertThat(Schemas.errors("results", json)).isEmpty();
        assertThat(ResultsTable.render(json)).contains("growth[slope, AGE]", "dropout[previous]", "(Little)");
        assertThat(TrialSummary.render(intake))
                .startsWith("SCORE: 120 subjects, 5 visits;")
                .doesNotContain("All", "Arm");
        assertThat(new String(ArdCsv.write(intake, results), UTF_8))
                .contains("SCENARIO,A,AVISIT,Month 24,,,,,SCORE,mean")
                .doesNotContain("All");
        assertThat(imputed.toString(UTF_8))
                .startsWith("SCENARIO,IMPNUM,USUBJID,AVISIT,AGE,SCORE,IMPFL,DELTA")
                .contains(",Y,-2");
    }
}
