package dev.lacuna.engine.family.probit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class ProbitTest {
    private static final Trial SCORES = Trials.simulate(1, 160, 3, 2, 0.15, 0.05);
    private static final List<String> WORDS = List.of("mild", "none", "severe");

    private static Trial map(Trial trial, DoubleUnaryOperator code, List<String> levels) {
        double[][] y = Arrays.stream(trial.grid().values())
                .map(row -> Arrays.stream(row)
                        .map(v -> Double.isNaN(v) ? v : code.applyAsDouble(v))
                        .toArray())
                .toArray(double[][]::new);
        return trial.withOutcome(OutcomeGrid.of("Y", y, levels));
    }

    private static Trial graded() {
        return map(SCORES, v -> v < 7 ? 1 : v < 9.5 ? 2 : 3, List.of());
    }

    private static PlanBuilder plan(ModelSpec.Family family) {
        return Trials.plan()
                .family(family)
                .imputations(100)
                .set(Bayes.BURN_IN, 200)
                .set(Bayes.THIN, 5)
                .set(Bayes.ITERATIONS, 1000L);
    }

    private static PlanBuilder binary() {
        return plan(ModelSpec.Family.BINARY).set(ProbitKeys.RESPONSE, Trials.atMost(8));
    }

    private static List<String> modelWarnings(Results results) {
        return results.warnings().stream()
                .filter(w -> w.code() == Warning.Code.MODEL)
                .map(Warning::message)
                .toList();
    }

    @Test
    void aTrialOfSeveralBlocksHasTheProbitsOfItsResponseRates() {
        // Three blocks of rows, the last of which has nobody at the last visit.
        Trial trial = Trials.simulate(3, 5000, 3, 2, 0.15, 0.05);
        Results results = Trials.run(
                binary().covariates(List.of())
                        .imputations(10)
                        .set(Bayes.CHAINS, 1)
                        .set(Bayes.ITERATIONS, 400L),
                trial);
        int[] seen = IntStream.range(0, 5000)
                .filter(i -> trial.arms().ofSubject()[i] == 0 && trial.grid().isObserved(i, 0))
                .toArray();
        double rate = (double) Arrays.stream(seen)
                        .filter(i -> trial.grid().values()[i][0] <= 8)
                        .count()
                / seen.length;

        Parameter intercept = Trials.parameter(results, "coefficient", "V1", "(Intercept)");
        double probit = new NormalDistribution().inverseCumulativeProbability(rate);
        double se = Math.sqrt(rate * (1 - rate) / seen.length) / new NormalDistribution().density(probit);
        assertThat(intercept.estimate()).isCloseTo(probit, within(se));
        assertThat(intercept.se()).isCloseTo(se, within(se / 4));
    }

    @Test
    void recoversTheLatentModelWithACommonCovariate() {
        Trial trial = Trials.simulate(2, 1500, 3, 2, 0.1, 0.05);
        Results results = Trials.run(binary().covariates(List.of()).commonCovariates(List.of("BASE", "SEX")), trial);
        // The latent variable is (8 - y) / 2.
        Map.of(
                        Trials.parameter(results, "commonCoefficient", "BASE"),
                        -0.25,
                        Trials.parameter(results, "commonCoefficient", "SEX=M"),
                        -0.5,
                        Trials.parameter(results, "coefficient", "V3", "ARM=Dose 1"),
                        1.5,
                        Trials.parameter(results, "correlation", "V2", "V1"),
                        0.6)
                .forEach((parameter, truth) ->
                        assertThat(parameter.estimate()).isCloseTo(truth, within(4 * parameter.se())));
    }

    @Test
    void aSharpPriorMeanFarFromTheDataHoldsTheCoefficients() {
        PlanBuilder sharp = binary().covariates(List.of())
                .set(WishartPrior.PRECISION, new PriorMatrix.Scalar(1e5))
                .set(WishartPrior.MEAN, new PriorMatrix.Scalar(-1));
        Results results = Trials.run(sharp, SCORES);
        assertThat(Trials.parameter(results, "coefficient", "V3", "ARM=Dose 1").estimate())
                .isCloseTo(-1, within(0.01));
    }

    @Test
    void textLevelsGiveWhatTheirNumbersGive() {
        Results numbers = Trials.run(plan(ModelSpec.Family.ORDINAL), graded());
        Trial words = map(graded(), v -> v == 1 ? 1 : v == 2 ? 0 : 2, WORDS);
        PlanBuilder plan = plan(ModelSpec.Family.ORDINAL);
        assertThat(Trials.faults(plan, words))
                .singleElement()
                .asString()
                .contains("model.categories", "mild, none, severe");
        plan.set(ProbitKeys.CATEGORIES, List.of(List.of("none"), List.of("mild"), List.of("severe")));
        assertThat(Trials.undescribed(Trials.run(plan, words))).isEqualTo(Trials.undescribed(numbers));
        assertThat(Trials.estimate(numbers, "MAR", "V3", Estimate.Kind.LOG_ODDS_RATIO, "Dose 1")
                        .upper())
                .isNegative();
        assertThat(Trials.parameter(numbers, "acceptance", "cutpoint").estimate())
                .isBetween(0.3, 0.6);
    }

    @Test
    void anUnusedLevelStaysInTheModelAndIsNamed() {
        List<List<String>> levels =
                Stream.of("1", "2", "2.5", "3").map(List::of).toList();
        Results results = Trials.run(plan(ModelSpec.Family.ORDINAL).set(ProbitKeys.CATEGORIES, levels), graded());
        assertThat(Trials.parameter(results, "cutpoint", "V3", "3").estimate())
                .isGreaterThan(Trials.parameter(results, "cutpoint", "V3", "2").estimate());
        assertThat(modelWarnings(results))
                .hasSize(3)
                .allMatch(message -> message.contains("nobody is in category 2.5"));
    }

    @Test
    void aHugeDeltaMakesEveryDropoutANonResponderAndKeepsWhatWasObserved() {
        Results results =
                Trials.run(binary().scenario(Scenario.of("worst", Strategy.J2R).withDelta(Delta.of(-1e6))), SCORES);
        long responders = IntStream.range(0, 80)
                .filter(k -> SCORES.grid().values()[2 * k + 1][2] <= 8)
                .count();
        Estimate share = Trials.estimate(results, "worst", "V3", Estimate.Kind.MEAN, "Dose 1");
        assertThat(share.estimate()).isCloseTo(responders / 80.0, within(1e-12));
    }

    @Test
    void everyStrategyGivesUpSomeOfTheEffectAndTheTippingPointGivesAlpha() {
        PlanBuilder plan =
                binary().alpha(1e-4).set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("MAR", "V3", Optional.of(3))));
        for (Strategy strategy : Strategy.values()) {
            Scenario scenario = Scenario.of(strategy.name(), strategy);
            plan.scenario(strategy == Strategy.ECR ? scenario.withPhi(0.5) : scenario);
        }
        Results results = Trials.run(plan, SCORES);
        assertThat(Stream.of("J2R", "CR", "ECR", "MAR")
                        .map(name -> Trials.difference(results, name, "V3").estimate())
                        .toList())
                .isSorted();
        assertThat(Trials.difference(results, "MCR", "V3").estimate())
                .isCloseTo(Trials.difference(results, "CR", "V3").estimate(), within(0.01));
        double delta = results.tippingPoints().get(0).delta();
        // The p-value of a responder analysis moves in steps, so it passes alpha rather than meets it.
        Results again = Trials.run(
                binary().scenario(Scenario.of("less", Strategy.MAR).withDelta(Delta.of(delta - 1e-3)))
                        .scenario(Scenario.of("more", Strategy.MAR).withDelta(Delta.of(delta + 1e-3))),
                SCORES);
        assertThat(Trials.difference(again, "less", "V3").p()).isGreaterThan(1e-4);
        assertThat(Trials.difference(again, "more", "V3").p()).isLessThan(1e-4);
    }

    @Test
    void outcomesAfterAnEventAreKeptAndInformLaterImputations() {
        var shares = new double[2];
        for (int seen = 0; seen < 2; seen++) {
            Trial trial = map(Trials.simulate(3, 200, 3, 2, 0, 0), v -> v <= 8 ? 1 : 0, List.of());
            var events = new ArrayList<IntercurrentEvent>();
            for (int i = 1; i < 80; i += 2) {
                trial.grid().values()[i][1] = seen;
                trial.grid().values()[i][2] = Double.NaN;
                events.add(new IntercurrentEvent(i, 1, null, null));
            }
            Results results = Trials.run(
                    plan(ModelSpec.Family.BINARY).scenario(Scenario.of("J2R", Strategy.J2R)), trial.withEvents(events));
            assertThat(Trials.estimate(results, "J2R", "V2", Estimate.Kind.MEAN, "Dose 1")
                            .estimate())
                    .isCloseTo(
                            IntStream.range(0, 100)
                                    .mapToDouble(k -> trial.grid().values()[2 * k + 1][1])
                                    .average()
                                    .orElseThrow(),
                            within(1e-12));
            shares[seen] = Trials.estimate(results, "J2R", "V3", Estimate.Kind.MEAN, "Dose 1")
                    .estimate();
        }
        assertThat(shares[1]).isGreaterThan(shares[0] + 0.05);
    }

    @Test
    void aScenarioThatCarriesForwardAnEffectWithNoBoundIsWarnedOf() {
        Trial trial = map(Trials.simulate(3, 120, 3, 2, 0.2, 0), v -> v <= 8 ? 1 : 0, List.of());
        for (int i = 0; i < 120; i += 2) {
            trial.grid().values()[i][0] = 0;
        }
        PlanBuilder plan = plan(ModelSpec.Family.BINARY);
        for (Strategy strategy : List.of(Strategy.MAR, Strategy.J2R, Strategy.CR, Strategy.CIR, Strategy.LMCF)) {
            plan.scenario(Scenario.of(strategy.name(), strategy));
        }
        assertThat(modelWarnings(Trials.run(plan, trial)))
                .filteredOn(warning -> warning.contains("carries forward the latent means of visit V1,"))
                .map(warning -> warning.split("[“”]", -1)[1])
                .containsExactly("CR", "CIR", "LMCF");
    }

    @Test
    void aCovariateThatSeparatesDoesNotMakeTheArmsEffectRestOnThePrior() {
        Trial trial = map(Trials.simulate(3, 120, 3, 2, 0.2, 0), v -> v <= 8 ? 1 : 0, List.of());
        int[] sex = ((Covariate.Factor) trial.covariate("SEX").orElseThrow()).codes();
        for (int i = 0; i < 120; i++) {
            trial.grid().values()[i][0] *= 1 - sex[i];
        }
        PlanBuilder plan = plan(ModelSpec.Family.BINARY)
                .covariates(List.of("SEX"))
                .scenario(Scenario.of("CR", Strategy.CR))
                .scenario(Scenario.of("LMCF", Strategy.LMCF));
        assertThat(modelWarnings(Trials.run(plan, trial)))
                .filteredOn(warning -> warning.contains("carries forward"))
                .singleElement()
                .asString()
                .contains("LMCF");
    }

    @Test
    void aVisitWithNoEventsOrWithSeparationWarnsUnderAProperPriorAndIsRefusedUnderAFlatOne() {
        Trial trial = map(SCORES, v -> v <= 8 ? 1 : 0, List.of());
        for (int i = 0; i < 160; i++) {
            trial.grid().values()[i][0] = 0;
            trial.grid().values()[i][1] *= i % 2;
        }
        PlanBuilder plan = plan(ModelSpec.Family.BINARY).set(AnalysisKeys.MODEL, "logistic");
        assertThat(String.join(" ", modelWarnings(Trials.run(plan, trial))))
                .contains("V1 nobody is in category 1", "V2 the covariates or the arm separate");
        assertThat(Trials.faults(plan.set(WishartPrior.PRECISION, PriorMatrix.Scalar.ZERO), trial))
                .satisfiesExactly(
                        first -> assertThat(first).contains("V1 nobody is in category 1", "improper"),
                        second -> assertThat(second).contains("V2 the covariates or the arm separate", "improper"));
        var flatButForTheArm = new PriorMatrix.Vector(List.of(1.0, 0.0, 1.0));
        assertThat(Trials.faults(plan.set(WishartPrior.PRECISION, flatButForTheArm), trial))
                .singleElement()
                .asString()
                .contains("V1");
    }

    /** Under the same precision on the raw column, this coefficient would shrink to nothing. */
    @Test
    void theDefaultPriorDoesNotDependOnUnits() {
        double[] moved =
                Arrays.stream(Trials.base(SCORES)).map(x -> 100 + x / 1e4).toArray();
        Trial other = Trials.of(SCORES.grid().values(), 2, new Covariate.Numeric("BASE", moved));
        Parameter expected = Trials.parameter(
                Trials.run(binary().set(Bayes.ITERATIONS, 10_000L), SCORES), "coefficient", "V3", "BASE");
        assertThat(Trials.parameter(
                                        Trials.run(binary().set(Bayes.ITERATIONS, 10_000L), other),
                                        "coefficient",
                                        "V3",
                                        "BASE")
                                .estimate()
                        / 1e4)
                .isCloseTo(expected.estimate(), within(6 * expected.mcse()));
    }

    @Test
    void whatWouldBeAnotherModelIsRefused() {
        PlanBuilder merged = plan(ModelSpec.Family.ORDINAL)
                .set(ProbitKeys.CATEGORIES, List.of(List.of("1", "2"), List.of("3"), List.of("4")));
        assertThat(Trials.faults(merged.set(AnalysisKeys.RESPONSE, Trials.atMost(1)), graded()))
                .containsExactly("analysis.response divides the model's category 1+2.");
        assertThat(Trials.faults(
                        merged.set(AnalysisKeys.RESPONSE, Trials.atMost(2))
                                .set(ProbitKeys.CUTPOINT_VARIANCE, Double.POSITIVE_INFINITY),
                        graded()))
                .hasSize(3)
                .allMatch(fault -> fault.contains("nobody is in category 4"));
        assertThat(Trials.faults(plan(ModelSpec.Family.BINARY), graded()))
                .anyMatch(fault -> fault.contains("needs model.response"));
        assertThat(Trials.faults(
                        plan(ModelSpec.Family.ORDINAL).set(ProbitKeys.CATEGORIES, List.of(List.of("1"), List.of("2"))),
                        graded()))
                .containsExactly("model.categories lacks these values of Y: 3.");
        assertThat(Trials.faults(binary().set(ModelKeys.COVARIANCE_BY_ARM, true), SCORES))
                .singleElement()
                .asString()
                .contains("covarianceByArm");
    }

    @Test
    void separatedCategoriesGetAFiniteOddsRatioAndAWarning() {
        Trial trial = graded();
        IntStream.range(0, 160).forEach(i -> trial.grid().values()[i][0] = 1 + i % 2 + i / 2 % 2);
        Results results = Trials.run(plan(ModelSpec.Family.ORDINAL), trial);
        // The maximum of the weighted likelihood with its pseudo-observations, and its curvature, by SciPy.
        Estimate logOddsRatio = Trials.estimate(results, "MAR", "V1", Estimate.Kind.LOG_ODDS_RATIO, "Dose 1");
        assertThat(logOddsRatio.estimate()).isCloseTo(5.15807449, within(1e-6));
        assertThat(logOddsRatio.se()).isCloseTo(1.04686249, within(1e-6));
        assertThat(modelWarnings(results))
                .anyMatch(message -> message.contains("V1") && message.contains("pseudo-observations"));
    }

    @Test
    void aScenarioThatPinsEveryImputedResponseCanStillTip() {
        PlanBuilder plan = binary().scenario(Scenario.of("pinned", Strategy.MAR).withDelta(Delta.of(30)))
                .alpha(1e-6)
                .set(InferenceKeys.IMPUTATIONS, new Imputations.Precision(0.01, Imputations.Precision.DEFAULT_MOST))
                .set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("pinned", "V3", Optional.of(2))));
        assertThat(Trials.run(plan, SCORES).tippingPoints().get(0).delta()).isBetween(-34.0, -27.0);
    }

    @Test
    void aResponseThatWouldNotBeAppliedIsRefused() {
        assertThat(Trials.faults(
                        plan(ModelSpec.Family.ORDINAL).set(AnalysisKeys.RESPONSE, Response.ofLevels(List.of("1", "7"))),
                        graded()))
                .containsExactly("analysis.response names 7, which is not among model.categories.");
        assertThat(Trials.faults(
                        binary().set(AnalysisKeys.MODEL, "proportional-odds")
                                .set(AnalysisKeys.RESPONSE, Response.ofAtLeast(8.0001)),
                        SCORES))
                .anyMatch(fault ->
                        fault.contains("analysis.response does not apply to analysis.model: proportional-odds"));
    }
}
