package dev.lacuna.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.io.Designs;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The sections that only some families have. */
class FamilyReportsTest {
    @Test
    void aHeavyTailedModelNamesTheOutlierFirst() {
        Parsed report = report(new Example()
                .set(6, "Y", "400")
                .plan("model: {family: skew-t}" + Designs.SHORT_CHAINS)
                .read());

        assertThat(report.all("(//*[@id='tails']//table)[2]/tbody/tr[1]/*")).startsWith("S11", "Drug");
        assertThat(report.one("//*[@id='assumptions']")).contains("skew-t", "Huang and Wand", "penalised-complexity");
        assertThat(report.one("//*[@id='diagnostics']")).contains("DIC flatters");
        assertThat(report.one("//*[@id='missing']")).contains("Missing completely at random (Little)");
    }

    @Test
    void growthSaysWhetherItsScenarioIsMissingAtRandom() {
        Parsed informative = report(Designs.growth("dropout: informative", ""));
        assertThat(informative.all("//section/@id"))
                .contains("growth", "hazard", "results")
                .doesNotContain("forest", "tails");
        assertThat(informative.one("//*[@id='assumptions']"))
                .contains("it is not missing at random")
                .doesNotContain("reference");

        Parsed none = report(new Example()
                .plan("model: {family: latent-growth, dropout: none}" + Designs.SHORT_CHAINS)
                .read());
        assertThat(none.all("//section/@id")).contains("forest", "growth").doesNotContain("hazard");
        assertThat(none.all("//*[@id='growth']//svg/title")).containsExactly("Placebo", "Drug");
        assertThat(none.one("//*[@id='assumptions']")).contains("this is missing at random");
    }

    @Test
    void theHazardIsAtTheAverageFactorsAndOneSdOfSlopeEitherSide() {
        Intake intake = Designs.growth("loadings: linear", "");
        Results run = Example.run(intake);
        // The log odds are -4 + 0.1 * 50 + 0.5 * (-2 + {-2, 0, 2}), whatever the previous outcome.
        Map<String, Double> given = Map.of(
                "dropout[(Intercept)]",
                -4.0,
                "dropout[previous]",
                0.0,
                "dropout[intercept]",
                0.1,
                "dropout[slope]",
                0.5,
                "trajectory[Month 0, All]",
                50.0,
                "trajectory[Month 6, All]",
                48.0,
                "growthCovariance[slope, slope]",
                4.0);
        List<Parameter> parameters = run.parameters().stream()
                .map(p -> new Parameter(
                        p.name(),
                        p.index(),
                        given.getOrDefault(p.name() + p.index(), p.estimate()),
                        1,
                        0,
                        1,
                        0,
                        500,
                        1))
                .toList();
        var report = new Parsed(ReportHtml.write(intake, Example.withChains(run, parameters, List.of())));

        // The axis runs from 0 at 178 to 80% at 28.
        double[] percentages = {26.9, 50, 73.1};
        for (int k = 0; k < percentages.length; k++) {
            double height = report.points("//*[@id='hazard']//path[@class='line s" + k + "']")
                    .get(0)[1];
            assertThat((178 - height) / 150 * 80).isCloseTo(percentages[k], within(0.1));
        }
    }

    @Test
    void aCrossoverHasItsOwnSections() {
        Intake intake = Designs.crossover(
                "transform: log", "analysis: {comparators: [complete-case, predictive-mean-matching]}");
        Parsed report = report(intake);

        assertThat(report.all("//section/@id"))
                .containsExactly(
                        "summary", "assumptions", "missing", "results", "interactions", "diagnostics", "provenance");
        assertThat(report.all("//div[@class='headline']/p")).startsWith("High vs Placebo: difference in mean log AVAL");
        assertThat(report.one("//*[@id='assumptions']"))
                .contains("on the log scale", "The estimates are by REML")
                .doesNotContain("Satterthwaite");
        assertThat(report.one("//*[@id='results']"))
                .contains("ratio of geometric means", "Likelihood-ratio tests, by maximum likelihood");
        assertThat(report.all("//*[@id='results']//thead//th"))
                .endsWith("Direct likelihood", "Complete cases", "Predictive mean matching");
        assertThat(report.all("//svg/title"))
                .containsExactly("Treatment by period", "Treatment by response", "Against fitted values", "Normal Q-Q");
        assertThat(report.points("(//*[@id='diagnostics']//path[@class='thin'])[2]"))
                .hasSize(intake.trial().outcome().observedCount());
    }

    private static Parsed report(Intake intake) {
        return new Parsed(ReportHtml.write(intake, Example.run(intake)));
    }
}
