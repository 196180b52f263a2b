package dev.lacuna.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.results.Results;
import dev.lacuna.io.Example;
import dev.lacuna.io.Schemas;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.results.ResultsJson;
import dev.lacuna.report.terminal.ResultsTable;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class MmrmWordsTest {
    @Test
    void theReportAndTheTableNameTheAnalysis() {
        Intake intake = new Example()
                .plan(
                        "model: {covariates: [BASE]}\ninference: {imputations: 10}\nanalysis: {model: mmrm, commonCovariates: [BASE]}")
                .read();
        Results results = Example.run(intake);
        byte[] json = ResultsJson.write(intake, results);
        assertThat(Schemas.errors("results", json)).isEmpty();
        assertThat(ResultsTable.render(json))
                .contains("Differences in LS means, by MMRM")
                .doesNotContain("respon");
        assertThat(ReportHtml.write(intake, results))
                .asString(StandardCharsets.UTF_8)
                .contains("(MMRM) of Y", "All visits share one effect of BASE", "difference in mean Y", "LS mean of Y")
                .doesNotContain("responder", "analysis of covariance");
    }
}
