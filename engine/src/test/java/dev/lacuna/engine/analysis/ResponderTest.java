package dev.lacuna.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Covariate;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResponderTest {
    /** Twenty subjects an arm, of whom these many have the value 1. */
    private static Results run(String model, int placebo, int dose) {
        var y = new double[40][1];
        Arrays.setAll(y, i -> new double[] {(i / 2 < (i % 2 == 0 ? placebo : dose) ? 1 : 0) + i / 1000.0});
        return Trials.run(
                Plan.builder()
                        .set(AnalysisKeys.MODEL, model)
                        .set(AnalysisKeys.RESPONSE, Response.ofAtLeast(1))
                        .imputations(2),
                Trials.of(y, 2));
    }

    private static Estimate logOddsRatio(Results results) {
        return Trials.estimate(results, "MAR", "V1", Estimate.Kind.LOG_ODDS_RATIO, "Dose 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"proportion", "logistic"})
    void withoutCovariatesTheDifferenceIsThatOfTheTable(String model) {
        Estimate difference = Trials.difference(run(model, 5, 12), "MAR", "V1");
        assertThat(difference.estimate()).isCloseTo(0.35, within(1e-8));
        assertThat(difference.se()).isCloseTo(Math.sqrt((0.25 * 0.75 + 0.6 * 0.4) / 20), within(1e-8));
    }

    @Test
    void theLogOddsRatioIsWoolfs() {
        Results results = run("logistic", 5, 12);
        assertThat(logOddsRatio(results).estimate()).isCloseTo(Math.log(12.0 * 15 / (8 * 5)), within(1e-7));
        assertThat(logOddsRatio(results).se())
                .isCloseTo(Math.sqrt(1.0 / 5 + 1.0 / 15 + 1.0 / 12 + 1.0 / 8), within(1e-7));
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void separationGetsFirthsPenaltyWhichAddsAHalfToEachCell() {
        Results results = run("logistic", 0, 12);
        assertThat(logOddsRatio(results).estimate()).isCloseTo(Math.log(12.5 * 20.5 / (8.5 * 0.5)), within(1e-6));
        assertThat(results.warnings()).first().asString().contains("visit V1", "Firth");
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
                        .set(
                                AnalysisKeys.RESPONSE,
                                new Response(
                                        Double.NEGATIVE_INFINITY,
                                        -30,
                                        Optional.empty(),
                                        Optional.of(new Response.Percent("BASE", isChange)))),
                Trials.of(y, 2, new Covariate.Numeric("BASE", base)));
        assertThat(Trials.difference(results, "MAR", "V1").estimate()).isEqualTo(0.25 - 0.75);
    }
}
