package dev.lacuna.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.analysis.logistic.Logistic;
import dev.lacuna.engine.family.normal.NormalFamily;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.plan.Alternative;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparseResponsesTest {
    private static PlanBuilder plan(String model) {
        return Plan.builder()
                .imputations(2)
                .set(AnalysisKeys.MODEL, model)
                .set(AnalysisKeys.RESPONSE, Response.ofAtLeast(1));
    }

    /** Ten subjects an arm, of whom these many respond. */
    private static Trial table(int placebo, int dose) {
        var y = new double[20][1];
        Arrays.setAll(y, i -> new double[] {(i / 2 < (i % 2 == 0 ? placebo : dose) ? 1 : 0) + i / 1000.0});
        return Trials.of(y, 2);
    }

    /** Newcombe's hybrid limits, from Wilson's for each arm at z = 1.959964. */
    @ParameterizedTest
    @CsvSource({"3, 9, 0.1705, 0.8090", "0, 0, -0.2775, 0.2775", "0, 10, 0.6075, 1"})
    void completeDataGiveNewcombesInterval(int placebo, int dose, double lower, double upper) {
        for (String model : List.of("proportion", "logistic")) {
            Results results = Trials.run(plan(model), table(placebo, dose));
            Estimate difference = Trials.difference(results, "MAR", "V1");

            assertThat(difference.lower()).isCloseTo(lower, within(1e-4));
            assertThat(difference.upper()).isCloseTo(upper, within(1e-4));
            assertThat(results.warnings()).last().asString().contains("V1", "Newcombe");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TWO_SIDED", "GREATER"})
    void theIntervalAtThePValuesLevelEndsAtZero(Alternative alternative) {
        PlanBuilder plan = plan("proportion").set(AnalysisKeys.ALTERNATIVE, alternative);
        double p = Trials.difference(Trials.run(plan, table(0, 3)), "MAR", "V1").p();

        assertThat(Trials.difference(Trials.run(plan.alpha(p), table(0, 3)), "MAR", "V1")
                        .lower())
                .isCloseTo(0, within(1e-8));
    }

    @Test
    void withNoResponderSeenTheIntervalIsNoNarrowerThanThatOfTheObservedCounts() {
        Trial trial = Trials.simulate(3, 60, 2, 2, 0.3, 0);
        double least = trial.grid().observed().min().orElseThrow();
        Results results = Trials.run(
                Plan.builder().imputations(200).set(AnalysisKeys.RESPONSE, Trials.atMost(least - 0.01)), trial);
        long seen = IntStream.range(0, 30)
                .filter(i -> trial.grid().isObserved(2 * i + 1, 1))
                .count();
        Estimate dose = Trials.estimate(results, "MAR", "V2", Estimate.Kind.MEAN, "Dose 1");

        // Wilson's upper limit for 0 of n is z^2 / (n + z^2).
        assertThat(dose.upper()).isGreaterThan(3.84 / ((double) seen + 3.84));
        assertThat(dose.lower()).isBetween(0.0, dose.estimate());
    }

    @Test
    void aTippingPointIsWhereTheScoreIntervalsPValueCrossesAlpha() {
        Trial trial = Trials.simulate(3, 60, 3, 2, 0.25, 0);
        Supplier<PlanBuilder> plan =
                () -> Plan.builder().imputations(50).set(AnalysisKeys.RESPONSE, Trials.atMost(4.5));
        Results results = Trials.run(
                plan.get().set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("MAR", "V3", Optional.of(3), false))),
                trial);
        assertThat(results.warnings()).last().asString().contains("V3", "Newcombe");
        TippingPoint point = results.tippingPoints().get(0);
        assertThat(point.surface().p().get(1).get(1))
                .isCloseTo(Trials.difference(results, "MAR", "V3").p(), within(1e-10));

        Results around = Trials.run(
                plan.get()
                        .scenario(Scenario.of("less", Strategy.MAR).withDelta(Delta.of(point.delta() - 2e-3)))
                        .scenario(Scenario.of("more", Strategy.MAR).withDelta(Delta.of(point.delta() + 2e-3))),
                trial);
        assertThat(Trials.difference(around, "less", "V3").p()).isLessThan(0.05);
        assertThat(Trials.difference(around, "more", "V3").p()).isGreaterThan(0.05);
    }

    /** Site B has no responder. In site A, 2 of 10 respond on placebo and 15 of 30 on the dose. */
    @Test
    void theRisksAreThoseOfMaximumLikelihoodWhereOnlyASiteSeparates() {
        var y = new double[80][1];
        Arrays.setAll(y, i -> new double[] {(i / 2 < (i % 2 == 0 ? 2 : 15) ? 1 : 0) + i / 1000.0});
        int[] sites = IntStream.range(0, 80)
                .map(i -> i / 2 < (i % 2 == 0 ? 10 : 30) ? 0 : 1)
                .toArray();
        Trial trial = Trials.of(y, 2, new Covariate.Factor("SITE", List.of("A", "B"), sites));

        Estimate difference = Trials.difference(
                Trials.run(plan("logistic").set(AnalysisKeys.COVARIATES, List.of("SITE")), trial), "MAR", "V1");

        assertThat(difference.estimate()).isCloseTo((0.5 - 0.2) / 2, within(1e-6));
        assertThat(difference.se()).isCloseTo(Math.sqrt((0.2 * 0.8 / 10 + 0.5 * 0.5 / 30) * 78 / 77) / 2, within(1e-5));
    }

    /** With both arms alike in every site, the limit of maximum likelihood gives each arm its observed share. */
    @Test
    void sitesWithNoResponderDoNotRaiseTheRisks() {
        var y = new double[160][1];
        Arrays.setAll(y, i -> new double[] {(i < (i % 2 == 0 ? 40 : 104) && i % 8 < 2 ? 1 : 0) + i / 1000.0});
        var site = new Covariate.Factor(
                "SITE",
                IntStream.range(10, 30).mapToObj(Integer::toString).toList(),
                IntStream.range(0, 160).map(i -> i / 8).toArray());
        Results results =
                Trials.run(plan("logistic").set(AnalysisKeys.COVARIATES, List.of("SITE")), Trials.of(y, 2, site));

        assertThat(Trials.estimate(results, "MAR", "V1", Estimate.Kind.MEAN, "Placebo")
                        .estimate())
                .isCloseTo(5.0 / 80, within(1e-7));
        assertThat(Trials.difference(results, "MAR", "V1").estimate()).isCloseTo(8.0 / 80, within(1e-7));
        assertThat(results.warnings())
                .map(Warning::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("Firth"),
                        second -> assertThat(second).contains("19 coefficients of covariates for 160"));
    }

    /** Each visit is a trial of its own, with no effect. */
    @Test
    void manySmallSitesDoNotShrinkTheErrorOfADifference() {
        var random = new Random(1);
        var y = new double[48][300];
        Arrays.stream(y).forEach(row -> Arrays.setAll(row, j -> random.nextGaussian() + 0.5));
        var site = new Covariate.Factor(
                "SITE",
                IntStream.range(10, 22).mapToObj(Integer::toString).toList(),
                IntStream.range(0, 48).map(i -> i / 4).toArray());
        Trial trial = Trials.of(y, 2, site);

        var keys = new Claims(
                Settings.NONE
                        .with(AnalysisKeys.RESPONSE, Response.ofAtLeast(1))
                        .with(AnalysisKeys.COVARIATES, List.of("SITE")),
                Edition.CURRENT,
                "",
                new ArrayList<>());
        Analysis analysis = new Logistic().resolve(keys, new NormalFamily().refitted(keys, trial));
        var row = new double[2 * analysis.pairs()];
        analysis.estimator(new MissingCells(trial, trial.everyone())).estimate(new double[0], row, 0);
        double meanVariance = analysis.quantities().stream()
                .filter(quantity -> quantity.contrast().kind() == Estimate.Kind.DIFFERENCE)
                .mapToDouble(quantity -> row[2 * quantity.pair() + 1])
                .average()
                .orElseThrow();
        // Every site is balanced, so a difference is that of two proportions near 0.3085, each of 24.
        // This is the mean of Wald's variance for that. With no allowance, the model's would be 26% less.
        assertThat(meanVariance).isCloseTo(2 * 0.3085 * 0.6915 * 23 / (24 * 24), withinPercentage(6));
    }
}
