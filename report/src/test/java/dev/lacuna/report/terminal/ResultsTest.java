package dev.lacuna.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.Example;
import dev.lacuna.io.Schemas;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.io.results.ResultsCsv;
import dev.lacuna.io.results.ResultsJson;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
    private static final double NONE = Double.NaN;

    private final Intake intake =
            new Example().plan("analysis: {alpha: 0.025, alternative: less}").read();

    private static Results results(String scenario, double value) {
        var estimate = new Estimate(
                scenario,
                "-1",
                Estimate.Kind.DIFFERENCE,
                "Drug",
                "Placebo",
                value,
                0.5,
                Double.POSITIVE_INFINITY,
                Double.NEGATIVE_INFINITY,
                -1.25,
                0.00001,
                Estimate.Variance.RUBIN,
                0.004,
                NONE);
        return new Results(
                List.of(estimate),
                List.of(),
                List.of(),
                List.of(tippingPoint(true, 2.3456, 0.0123), tippingPoint(false, NONE, NONE)),
                List.of(),
                new FitSummary(30, 85, 1000, Covariance.US, NONE, NONE, NONE, NONE, NONE),
                List.of(new Warning(Warning.Code.CONVERGENCE, "Slow.")),
                List.of(),
                List.of(),
                Example.run(new Example().read()).description());
    }

    private static TippingPoint tippingPoint(boolean significant, double delta, double mcse) {
        var surface = new TippingPoint.Surface(List.of(), List.of(), List.of());
        return new TippingPoint("MAR", "7", "Drug", "Placebo", false, 4, significant, delta, mcse, List.of(), surface);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            inference: {method: likelihood}                               | Kenward and Roger  | MCSE
            inference: {method: likelihood, df: satterthwaite}            | from the model     | FMI
            inference: {method: conditional-mean}                         | 30 resamples       | MCSE
            inference: {method: conditional-mean, resampling: bootstrap, imputations: 20} | by the bootstrap | FMI
            inference: {method: bootstrap-ml, imputations: 20}            | von Hippel         | Rubin
            inference: {method: approximate-bayes, imputations: {mcse: 9}} | 200 imputations   | odds
            analysis: {model: logistic, response: {atMost: -40, percentChangeFrom: BASE}} | Log odds ratios | Tipping
            """)
    void everyMethodIsNamedAndItsFilledPlanReadsBack(String keys, String shown, String leftOut) {
        Intake read = new Example().plan(keys).read();
        byte[] json = ResultsJson.write(read, Example.run(read));
        assertThat(Schemas.errors("results", json)).isEmpty();
        assertThat(ResultsTable.render(json)).contains(shown).doesNotContain(leftOut);
        assertThat(IntakeCodec.decode(IntakeCodec.encode(read)).plan()).isEqualTo(read.plan());
    }

    @Test
    void aLargeSurfaceTakesFewLines() {
        Intake read = new Example()
                .plan("tippingPoints: [{scenario: MAR, visit: Week 12, grid: 100}]")
                .read();
        byte[] json = ResultsJson.write(read, Example.run(read));
        assertThat(Schemas.errors("results", json)).isEmpty();
        assertThat(Schemas.parse(json).at("/tippingPoints/0/surface/p/99")).hasSize(100);
        assertThat(new String(json, StandardCharsets.UTF_8).lines().count()).isLessThan(1500);
    }

    @Test
    void realOutputFollowsTheSchemas() {
        byte[] json = ResultsJson.write(intake, Example.run(intake));
        assertThat(Schemas.errors("results", json)).isEmpty();
        JsonNode plan = Schemas.parse(json).at("/provenance/plan");
        assertThat(Schemas.errors("plan", plan.toString().getBytes(StandardCharsets.UTF_8)))
                .isEmpty();
        assertThat(plan.at("/inference/imputations").asInt()).isEqualTo(1000);
        assertThat(plan.at("/data/visits")).hasSize(3);
        assertThat(plan.get("data").has("file")).isFalse();
    }

    @Test
    void theSchemaHasEveryChoice() {
        JsonNode schema = Schemas.tree("results").get("properties");
        assertThat(schema.at("/estimates/items/properties/kind/enum"))
                .map(JsonNode::asText)
                .isEqualTo(
                        Stream.of(Estimate.Kind.values()).map(Spelling::camel).toList());
        assertThat(schema.at("/estimates/items/properties/variance/enum"))
                .map(JsonNode::asText)
                .isEqualTo(
                        Stream.of(Estimate.Variance.values()).map(Spelling::of).toList());
        assertThat(schema.at("/warnings/items/properties/code/enum"))
                .map(JsonNode::asText)
                .isEqualTo(Stream.of(Warning.Code.values()).map(Spelling::of).toList());
    }

    @Test
    void numbersAreTheShortestOnEveryJdkAndNeverNaN() {
        // JDK 17's Double.toString gives 1.9999999999999998E23.
        assertThat(new String(
                        ResultsJson.write(intake, results("MAR", Double.parseDouble("2e23"))), StandardCharsets.UTF_8))
                .contains(
                        "\"estimate\": 2.0E23,",
                        "\"df\": null",
                        "\"lower\": null",
                        "\"fmi\": null",
                        "\"visit\": \"-1\"");
    }

    @Test
    void csvKeepsFormulasInert() {
        assertThat(new String(ResultsCsv.write(results("=1+1;=2", Double.parseDouble("2e23"))), StandardCharsets.UTF_8)
                        .lines())
                .containsExactly(
                        "scenario,visit,kind,arm,versus,estimate,se,df,lower,upper,p,variance,mcse,fmi",
                        "\"'=1+1;=2\",-1,difference,Drug,Placebo,2.0E23,0.5,,,-1.25,1.0E-5,rubin,0.004,");
    }

    @Test
    void rendersTheTable() {
        assertThat(ResultsTable.render(ResultsJson.write(intake, results("J2R\033", -2.12345))))
                .isEqualTo("""
                Y: 30 subjects, 85 observed values; one-sided (less)
                Bayesian multiple imputation, 1000 imputations, us covariance; variance by Rubin's rules

                Scenario  Visit  Comparison       Estimate     SE        97.5% CI        p   MCSE
                J2R?      -1     Drug vs Placebo    -2.123  0.500  (-Inf, -1.250)  <0.0001  0.004

                Tipping points
                MAR, visit 7, Drug vs Placebo: significant until a further delta of 2.35 (MCSE 0.012) in Drug, which moves 4 of its values.
                MAR, visit 7, Drug vs Placebo: not significant, and does not tip with a delta in Drug, which moves 4 of its values.

                Warning: Slow.
                """);
        assertThatThrownBy(() -> ResultsTable.render(new byte[] {'{', '}'}))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void summarisesTheTrial() {
        assertThat(TrialSummary.render(new Example().set(3, "Y", "").read())).isEqualTo("""
                Y: 30 subjects, 2 arms, 3 visits; 84 values observed, 6 missing
                Covariate BASE: numeric

                Arm      Reference  Subjects
                Placebo  Placebo          15
                Drug     Placebo          15

                Observed at visit  Placebo  Drug
                Week 2                  15    15
                Week 4                  14    15
                Week 12                 13    12

                Pattern (X observed, . missing)  Placebo  Drug
                XXX                                   12    12
                XX.                                    2     3
                X.X                                    1     0
                """);
    }
}
