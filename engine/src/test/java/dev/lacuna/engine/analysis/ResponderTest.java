package dev.lacuna.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Covariate;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResponderTest {
    /** Twenty subjects an arm, of whom these many have the value 1. */
    private static Results run(AnalysisSpec.Kind model, int placebo, int dose) {
        var y = new double[40][1];
        Arrays.setAll(y, i -> new double[] {(i / 2 < (i % 2 == 0 ? placebo : dose) ? 1 : 0) + i / 1000.0});
        return Trials.run(
                Plan.builder()
                        .analysisModel(model)
                        .analysisResponse(Response.ofAtLeast(1))
                        .imputations(2),
                Trials.of(y, 2));
    }

    private static Estimate logOddsRatio(Results results) {
        return Trials.estimate(results, "MAR", "V1", Estimate.Kind.LOG_ODDS_RATIO, "Dose 1");
    }

    @ParameterizedTest
    @EnumSource(names = {"PROPORTION", "LOGISTIC"})
    void withoutCovariatesTheDifferenceIsThatOfTheTable(AnalysisSpec.Kind model) {
        Estimate difference = Trials.difference(run(model, 5, 12), "MAR", "V1");
        assertThat(difference.estimate()).isCloseTo(0.35, within(1e-8));
        assertThat(difference.se()).isCloseTo(Math.sqrt((0.25 * 0.75 + 0.6 * 0.4) / 20), within(1e-8));
    }

    @Test
    void theLogOddsRatioIsWoolfs() {
        Results results = run(AnalysisSpec.Kind.LOGISTIC, 5, 12);
        assertThat(logOddsRatio(results).estimate()).isCloseTo(Math.log(12.0 * 15 / (8 * 5)), within(1e-7));
        assertThat(logOddsRatio(results).se())
                .isCloseTo(Math.sqrt(1.0 / 5 + 1.0 / 15 + 1.0 / 12 + 1.0 / 8), within(1e-7));
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void separationGetsFirthsPenaltyWhichAddsAHalfToEachCell() {
        Results results = run(AnalysisSpec.Kind.LOGISTIC, 0, 12);
        assertThat(logOddsRatio(results).estimate()).isCloseTo(Math.log(12.5 * 20.5 / (8.5 * 0.5)), within(1e-6));
        assertThat(results.warnings()).singleElement().asString().contains("visit V1", "Firth");
    }

    @Test
    void aProportionWithoutVarianceIsFlagged() {
        assertThat(run(AnalysisSpec.Kind.PROPORTION, 0, 0).warnings())
                .singleElement()
                .asString()
                .contains("all or none");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void exactlyTheStatedPercentageResponds(boolean isChange) {
        double[] base = {0.7, 0.7, 2.3, 2.3, 4.1, 4.1, 10, 10};
        double[] values = {0.49, 0.5, 1.61, 1.7, 2.87, 1, 9, 8};
        var y = new double[8][];
        Arrays.setAll(y, i -> new double[] {values[i] - (isChange ? base[i] : 0)});
        Results results = Trials.run(
                Plan.builder()
                        .analysisResponse(new Response(null, -30.0, null, new Response.Percent("BASE", isChange))),
                Trials.of(y, 2, new Covariate.Numeric("BASE", base)));
        assertThat(Trials.difference(results, "MAR", "V1").estimate()).isEqualTo(0.25 - 0.75);
    }
}
