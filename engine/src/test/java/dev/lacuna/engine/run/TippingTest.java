package dev.lacuna.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.plan.Alternative;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TippingTest {
    private static final Trial TRIAL = Trials.simulate(1, 120, 3, 2, 0.2, 0.05);

    private static PlanBuilder plan(Inference.Method method) {
        return Trials.plan()
                .method(method)
                .scenario(Scenario.of("CR", Strategy.CR))
                .set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("CR", "V3", Optional.empty())));
    }

    private static double pWith(PlanBuilder plan, double delta, List<String> arms) {
        Scenario shifted =
                Scenario.of("CR", Strategy.CR).withDelta(Delta.of(delta).inArms(arms));
        Results results = Trials.run(
                plan.build().toBuilder()
                        .set(PlanKeys.SCENARIOS, List.of(shifted))
                        .set(PlanKeys.TIPPING_POINTS, List.of()),
                TRIAL);
        return Trials.difference(results, "CR", "V3").p();
    }

    @ParameterizedTest
    @CsvSource({
        "BAYES,TWO_SIDED",
        "BAYES,LESS",
        "APPROXIMATE_BAYES,LESS",
        "CONDITIONAL_MEAN,TWO_SIDED",
        "BOOTSTRAP_ML,TWO_SIDED"
    })
    void runAgainAsAPlainDeltaItGivesAlpha(Inference.Method method, Alternative alternative) {
        PlanBuilder plan =
                plan(method).set(AnalysisKeys.ALTERNATIVE, alternative).alpha(0.01);
        TippingPoint point = Trials.run(plan, TRIAL).tippingPoints().get(0);
        assertThat(point.significant()).isTrue();
        assertThat(pWith(plan, point.delta(), List.of("Dose 1"))).isCloseTo(0.01, within(1e-9));
        TippingPoint.Surface surface = point.surface();
        assertThat(surface.p().get(3).get(3))
                .isCloseTo(pWith(plan, surface.deltas().get(3), List.of("Dose 1", "Placebo")), withinPercentage(1e-5));
    }

    @Test
    void aPointOfTheBoundaryIsTheTippingPointOfThatReferenceDelta() {
        TippingPoint.Boundary boundary = Trials.run(plan(Inference.Method.BAYES), TRIAL)
                .tippingPoints()
                .get(0)
                .boundary()
                .get(6);
        Delta inReference = Delta.of(boundary.versusDelta()).inArms(List.of("Placebo"));
        Results shifted = Trials.run(
                plan(Inference.Method.BAYES)
                        .set(
                                PlanKeys.SCENARIOS,
                                List.of(Scenario.of("CR", Strategy.CR).withDelta(inReference))),
                TRIAL);
        assertThat(boundary.versusDelta()).isNegative();
        assertThat(shifted.tippingPoints().get(0).delta()).isCloseTo(boundary.delta(), within(1e-7));
    }

    @Test
    void itsMonteCarloErrorIsTheSpreadOverSeeds() {
        var deltas = new SummaryStatistics();
        var errors = new SummaryStatistics();
        for (int seed = 0; seed < 100; seed++) {
            PlanBuilder plan = plan(Inference.Method.BAYES)
                    .imputations(100)
                    .set(Bayes.ITERATIONS, 1L)
                    .seed(seed);
            TippingPoint point = Trials.run(
                            plan.set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("CR", "V3", Optional.of(2)))), TRIAL)
                    .tippingPoints()
                    .get(0);
            deltas.addValue(point.delta());
            errors.addValue(point.mcse());
        }
        // The SD of 100 values is within 25% of the truth with probability 0.9995.
        assertThat(deltas.getStandardDeviation()).isCloseTo(errors.getMean(), withinPercentage(25));
    }

    /** Huge deltas either way take every imputed value out of the band, so they show no direction. */
    @Test
    void aResponseWithinABandTips() {
        PlanBuilder plan = plan(Inference.Method.BAYES)
                .imputations(100)
                .set(AnalysisKeys.RESPONSE, Response.within(-2, 7))
                .set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("CR", "V3", Optional.of(2))));
        double alpha = pWith(plan, 1000, List.of("Dose 1")) / 10;

        double delta =
                Trials.run(plan.alpha(alpha), TRIAL).tippingPoints().get(0).delta();

        assertThat(pWith(plan, 0.97 * delta, List.of("Dose 1"))).isLessThan(alpha);
        assertThat(pWith(plan, 1.03 * delta, List.of("Dose 1"))).isGreaterThan(alpha);
    }

    @Test
    void aVisitWithNothingImputedDoesNotTip() {
        PlanBuilder plan = plan(Inference.Method.BAYES)
                .set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("CR", "V1", Optional.of(3))));
        TippingPoint point = Trials.run(plan, TRIAL).tippingPoints().get(0);
        assertThat(point.delta()).isNaN();
        assertThat(point.boundary()).hasSize(3).allMatch(boundary -> Double.isNaN(boundary.delta()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"proportion", "logistic"})
    void aResponderAnalysisTipsWhereASearchSaysOrNotAtAll(String model) {
        PlanBuilder plan = plan(Inference.Method.BAYES)
                .imputations(100)
                .set(AnalysisKeys.MODEL, model)
                .set(AnalysisKeys.RESPONSE, Trials.atMost(7))
                .set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("CR", "V3", Optional.of(2))));
        // With no dropout of the arm responding, p can rise no further.
        double worst = pWith(plan, 1000, List.of("Dose 1"));
        assertThat(Trials.run(plan.alpha(1.01 * worst), TRIAL)
                        .tippingPoints()
                        .get(0)
                        .delta())
                .isNaN();
        double delta =
                Trials.run(plan.alpha(worst / 10), TRIAL).tippingPoints().get(0).delta();
        assertThat(pWith(plan, delta - 0.05, List.of("Dose 1"))).isLessThan(worst / 10);
        assertThat(pWith(plan, delta + 0.05, List.of("Dose 1"))).isGreaterThan(worst / 10);
    }
}
