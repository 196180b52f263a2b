package dev.lacuna.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.family.probit.ProbitKeys;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.outcome.Lattice;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdTest {
    /** Scores of mean 4 and SD 1.2, of which half are missing completely at random at the second visit. */
    private static Trial scores(double origin, double step) {
        var random = new Random(1);
        var y = new double[3000][2];
        for (double[] subject : y) {
            double shared = 0.8 * random.nextGaussian();
            Arrays.setAll(subject, j -> origin + step * Math.rint(4 + shared + 0.9 * random.nextGaussian()));
            subject[1] = random.nextBoolean() ? Double.NaN : subject[1];
        }
        return Trials.of(y, 2);
    }

    private static PlanBuilder plan(Response response) {
        return Plan.builder().imputations(20).set(AnalysisKeys.RESPONSE, response);
    }

    private static double share(Results results) {
        return (Trials.estimate(results, "MAR", "V2", Estimate.Kind.MEAN, "Placebo")
                                .estimate()
                        + Trials.estimate(results, "MAR", "V2", Estimate.Kind.MEAN, "Dose 1")
                                .estimate())
                / 2;
    }

    @Test
    void roundingRemovesTheBiasOfABoundOnAScore() {
        Results rounded = Trials.run(plan(Trials.atMost(3)), scores(0, 1));
        Results plain = Trials.run(plan(Trials.atMost(3)).set(AnalysisKeys.ROUND, false), scores(0, 1));

        // Phi((3.5 - 4) / 1.204); without rounding, half of the subjects have Phi((3 - 4) / 1.238) = 0.210 instead.
        assertThat(share(rounded)).isCloseTo(0.339, within(0.025));
        assertThat(share(plain)).isCloseTo(0.274, within(0.025));
        assertThat(rounded.warnings()).singleElement().asString().contains("steps of 1,", "rounded");
        assertThat(plain.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 3.5", "0, 1, 3.99", "0.37, 1, 3.37", "0, 0.1, 0.3", "1000000, 5, 1000015", "0, 1e-9, 3e-9"})
    void theSameRuleInOtherWordsOrUnitsGivesTheSameShare(double origin, double step, double bound) {
        assertThat(share(Trials.run(plan(Trials.atMost(bound)), scores(origin, step))))
                .isEqualTo(share(Trials.run(plan(Trials.atMost(3)), scores(0, 1))));
    }

    /** The same scores, each as a function of itself and of the subject's BASE. */
    private static Trial derived(IntToDoubleFunction base, DoubleBinaryOperator outcome) {
        double[][] y = scores(0, 1).grid().values();
        double[] bases = IntStream.range(0, y.length).mapToDouble(base).toArray();
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < 2; j++) {
                y[i][j] = outcome.applyAsDouble(y[i][j], bases[i]);
            }
        }
        return Trials.of(y, 2, new Covariate.Numeric("BASE", bases));
    }

    private static double observedShare(Trial trial, double bound) {
        return Arrays.stream(trial.grid().values())
                .filter(y -> !Double.isNaN(y[1]))
                .mapToDouble(y -> y[1] <= bound ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static void assertUnbiased(Trial trial, double bound, String steps) {
        Results results = Trials.run(plan(Trials.atMost(bound)).covariates(List.of("BASE")), trial);
        assertThat(share(results)).isCloseTo(observedShare(trial, bound), within(0.02));
        assertThat(results.warnings()).singleElement().asString().contains("steps of " + steps + ",");
    }

    @Test
    void aFewProratedScoresOrSavedDecimalsDoNotHideTheSteps() {
        assertUnbiased(derived(i -> i % 50, (score, base) -> base == 7 ? score + 0.43 : score), 3, "1");
        assertUnbiased(derived(i -> i % 50, (score, base) -> base == 7 ? score + 0.5 : score), 3, "1");
        assertUnbiased(derived(i -> i % 50, (score, base) -> Math.rint(100 * score / 3) / 100), 1.33, "0.333333");
    }

    @Test
    void aChangeHasTheStepsOfItsScoreFromEachSubjectsBaseline() {
        assertUnbiased(
                derived(i -> 5 + i % 3 / 3.0, (score, base) -> score - base),
                -2,
                "1 in the score that changed from BASE");
        assertUnbiased(
                derived(i -> 6 + i % 3, (score, base) -> Math.rint(1000 * (score - base) / base) / 10),
                -50,
                "1 in the score that changed by that percentage from BASE");
    }

    @Test
    void aScoreThatIsMostlyZeroKeepsItsOwnSteps() {
        assertThat(Steps.of(derived(i -> i, (score, base) -> Math.max(0, Math.min(2, score - 5))))
                        .orElseThrow()
                        .step())
                .isEqualTo(1);
    }

    @Test
    void aNarrowOutcomeDoesNotTakeTheStepsOfACovariate() {
        var random = new Random(2);
        assertThat(Steps.of(derived(i -> 40 + i % 30, (score, base) -> score / 1000 + random.nextDouble() / 1000)))
                .isEmpty();
    }

    @Test
    void manyValuesOnTheBoundWithNoStepsAreWarnedOf() {
        var random = new Random(2);
        Trial floored = derived(i -> i, (score, base) -> Math.max(3, score + random.nextDouble()));
        assertThat(Trials.run(plan(Trials.atMost(3)), floored).warnings())
                .singleElement()
                .asString()
                .contains("exactly on the response's bound");
    }

    @Test
    void aValueJustBeyondTheBoundDoesNotRespondHoweverWideTheRange() {
        Trial loads = Trials.of(new double[][] {{20}, {21}, {5e9}, {20}, {22}, {3}, {4e4}, {1}}, 2);
        assertThat(Trials.difference(Trials.run(plan(Trials.atMost(20)), loads), "MAR", "V1")
                        .estimate())
                .isEqualTo(0.75 - 0.25);
    }

    /** Changes from -0.5 to 0.2, from baselines between 7 and 9.9. */
    private static Trial changes(DoubleUnaryOperator stored) {
        var y = new double[240][1];
        for (int i = 0; i < y.length; i++) {
            int tenths = 70 + i / 8;
            y[i][0] = stored.applyAsDouble((tenths + i % 8 - 5) / 10.0) - stored.applyAsDouble(tenths / 10.0);
        }
        return Trials.of(y, 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void computedChangesMatchTheirBoundsLevelsAndCategories(boolean isSinglePrecision) {
        Trial trial = changes(value -> isSinglePrecision ? (float) value : value);
        PlanBuilder binary = Plan.builder()
                .family(ModelSpec.Family.BINARY)
                .imputations(2)
                .set(Bayes.BURN_IN, 10)
                .set(Bayes.ITERATIONS, 100L);
        // Placebo has the changes -0.5, -0.3, -0.1 and 0.1 equally often.
        for (PlanBuilder plan : List.of(
                plan(Trials.atMost(-0.3)),
                binary.set(ProbitKeys.RESPONSE, Response.ofLevels(List.of("-0.5", "-0.3"))))) {
            assertThat(Trials.estimate(Trials.run(plan, trial), "MAR", "V1", Estimate.Kind.MEAN, "Placebo")
                            .estimate())
                    .isEqualTo(0.5);
        }
        assertThat(Study.of(Plan.builder().family(ModelSpec.Family.ORDINAL).build(), trial)
                        .model()
                        .trial()
                        .grid()
                        .levels())
                .hasSize(8);
    }

    @Test
    void aLowerBoundIsTheComplementOfTheUpperBelowIt() {
        assertThat(share(Trials.run(plan(Response.ofAtLeast(4)), scores(0, 1))))
                .isCloseTo(1 - share(Trials.run(plan(Trials.atMost(3)), scores(0, 1))), within(1e-12));
    }

    @Test
    void aLatticeNeedsNoTwoNeighboursAndContinuousValuesHaveNone() {
        assertThat(Lattice.of(new Measured("Y", new double[][] {{1, 2.5}, {3.5, Double.NaN}})))
                .contains(new Lattice(1, 0.5));
        assertThat(Lattice.of(Trials.simulate(1, 8, 2, 2, 0, 0).grid())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aComputedChangeOnTheBoundResponds(boolean isBinary) {
        double onBound = 6.9 - 7.2;
        Trial trial = Trials.of(new double[][] {{onBound}, {onBound}, {0.2}, {onBound}, {-1}, {-0.2}, {0}, {-2}}, 2);
        Response response = Response.within(-5, -0.3);
        PlanBuilder plan = isBinary
                ? Plan.builder()
                        .family(ModelSpec.Family.BINARY)
                        .imputations(2)
                        .set(Bayes.ITERATIONS, 500L)
                        .set(ProbitKeys.RESPONSE, response)
                : plan(response);

        assertThat(onBound).isGreaterThan(-0.3);
        assertThat(Trials.difference(Trials.run(plan, trial), "MAR", "V1").estimate())
                .isEqualTo(0.75 - 0.5);
    }
}
