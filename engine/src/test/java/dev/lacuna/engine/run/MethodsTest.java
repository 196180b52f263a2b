package dev.lacuna.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.method.conditionalmean.ConditionalMean;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.DfRule;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The inference methods against each other. */
class MethodsTest {
    private static final Trial TRIAL = Trials.simulate(1, 300, 3, 2, 0.2, 0.05);

    private static PlanBuilder plan(Inference.Method method) {
        return Trials.plan()
                .commonCovariates(List.of("SEX"))
                .method(method)
                .scenario(Scenario.of("MAR", Strategy.MAR))
                .scenario(Scenario.of("J2R", Strategy.J2R));
    }

    private static Estimate last(Results results, String scenario) {
        return Trials.difference(results, scenario, "V3");
    }

    @Test
    void theyAgreeOnTheEstimateAndFallIntoTwoKindsOfVariance() {
        Results jackknife = Trials.run(plan(Inference.Method.CONDITIONAL_MEAN), TRIAL);
        Results bootstrap = Trials.run(
                plan(Inference.Method.CONDITIONAL_MEAN)
                        .set(ConditionalMean.RESAMPLING, ConditionalMean.Resampling.BOOTSTRAP),
                TRIAL);
        Results bootstrapMl = Trials.run(plan(Inference.Method.BOOTSTRAP_ML).imputations(4000), TRIAL);
        Results bayes = Trials.run(plan(Inference.Method.BAYES).imputations(2000), TRIAL);
        Results approximate =
                Trials.run(plan(Inference.Method.APPROXIMATE_BAYES).imputations(2000), TRIAL);
        for (String scenario : List.of("MAR", "J2R")) {
            Estimate expected = last(jackknife, scenario);
            assertThat(last(bootstrap, scenario).estimate()).isEqualTo(expected.estimate());
            for (Results random : List.of(bootstrapMl, bayes, approximate)) {
                Estimate actual = last(random, scenario);
                assertThat(actual.estimate()).isCloseTo(expected.estimate(), within(4.5 * actual.mcse()));
            }
            // A standard error from 1,000 resamples has a relative error of 2.2%.
            assertThat(last(bootstrap, scenario).se()).isCloseTo(expected.se(), withinPercentage(9));
            assertThat(last(bootstrapMl, scenario).se()).isCloseTo(expected.se(), withinPercentage(9));
            assertThat(last(approximate, scenario).se())
                    .isCloseTo(last(bayes, scenario).se(), withinPercentage(4));
        }
        Estimate reml = last(Trials.run(plan(Inference.Method.LIKELIHOOD).unset(PlanKeys.SCENARIOS), TRIAL), "MAR");
        assertThat(last(bayes, "MAR").se()).isCloseTo(reml.se(), withinPercentage(4));
        assertThat(last(jackknife, "MAR").estimate()).isCloseTo(reml.estimate(), within(0.01));
        assertThat(last(bayes, "J2R").se())
                .isGreaterThan(1.15 * last(jackknife, "J2R").se());
        assertThat(Stream.of(jackknife, bootstrap, bootstrapMl, approximate)
                        .map(results -> last(results, "MAR").variance()))
                .containsExactly(
                        Estimate.Variance.JACKKNIFE,
                        Estimate.Variance.BOOTSTRAP,
                        Estimate.Variance.VON_HIPPEL_BARTLETT,
                        Estimate.Variance.RUBIN);
    }

    @ParameterizedTest
    @EnumSource(names = {"BAYES", "APPROXIMATE_BAYES"})
    void imputationGoesOnUntilTheErrorIsSmallEnough(Inference.Method method) {
        Study study = Study.of(
                plan(method)
                        .set(InferenceKeys.IMPUTATIONS, new Imputations.Precision(0.005, 100_000))
                        .build(),
                TRIAL);
        Results results = LocalRun.run(study, 1, (done, total) -> {});
        // Doubling stops at the first round that is precise enough, so within a factor of sqrt(2).
        assertThat(last(results, "MAR").mcse()).isBetween(0.005 / 1.5, 0.005);
        assertThat(results.fit().imputations()).isGreaterThan(400);
        assertThat(results.warnings()).isEmpty();
        assertThat(LocalRun.run(study, 5, (done, total) -> {})).isEqualTo(results);
    }

    @Test
    void anErrorOutOfReachEndsWithAWarning() {
        Results results = Trials.run(
                plan(Inference.Method.BAYES).set(InferenceKeys.IMPUTATIONS, new Imputations.Precision(1e-9, 401)),
                TRIAL);
        assertThat(results.fit().imputations()).isEqualTo(401);
        assertThat(results.warnings()).singleElement().asString().contains("still above");
    }

    @Test
    void settingsThatAMethodWouldIgnoreAreRefused() {
        assertThat(Trials.faults(
                        plan(Inference.Method.LIKELIHOOD).set(Bayes.CHAINS, 2).set(InferenceKeys.DF, DfRule.RUBIN),
                        TRIAL))
                .containsExactlyInAnyOrder(
                        "inference.chains does not apply to inference.method: likelihood. It belongs to bayes.",
                        "inference.df: rubin does not apply to inference.method: likelihood.",
                        "Scenario \"J2R\": a departure from MAR does not apply to inference.method: likelihood.");
        assertThat(Trials.faults(
                        plan(Inference.Method.CONDITIONAL_MEAN).set(AnalysisKeys.RESPONSE, Trials.atMost(1)), TRIAL))
                .singleElement()
                .asString()
                .contains("needs random imputations");
        assertThat(Trials.faults(
                        plan(Inference.Method.BAYES).set(ModelKeys.COVARIANCE, List.of(Covariance.AR1)), TRIAL))
                .singleElement()
                .asString()
                .contains("approximate-bayes");
    }
}
