package dev.lacuna.engine.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.StandardErrors;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnequalVariancesTest {
    /** One subject in {@code every} is on placebo, where the SD at the second visit is not 1. */
    private static Trial trial(long seed, int every, double sd) {
        var random = new Random(seed);
        int[] arms = IntStream.range(0, 160).map(i -> i % every == 0 ? 0 : 1).toArray();
        var y = new double[arms.length][];
        Arrays.setAll(y, i -> new double[] {random.nextGaussian(), random.nextGaussian() * (arms[i] == 0 ? sd : 1)});
        Trial even = Trials.of(y, 2);
        return new Trial(
                even.subjects(),
                even.visits(),
                new Arms("ARM", even.arms().levels(), arms, new int[2]),
                even.outcome(),
                List.of());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 2.5})
    void pooledErrorsAreWarnedOfWhereArmsDifferInSizeAndSpread(double sd) {
        Trial trial = trial(1, 4, sd);
        PlanBuilder plan = Plan.builder();
        assertThat(Trials.run(plan, trial).warnings())
                .singleElement()
                .asString()
                .contains("At visit V2 ", "unequal variances");
        assertThat(Trials.run(plan.method(Inference.Method.CONDITIONAL_MEAN), trial)
                        .warnings())
                .isEmpty();
        assertThat(Trials.run(plan.method(Inference.Method.LIKELIHOOD), trial).warnings())
                .hasSize(1);
        assertThat(Trials.run(plan.set(ModelKeys.COVARIANCE_BY_ARM, true), trial)
                        .warnings())
                .isEmpty();
    }

    @Test
    void respondersAmongImputedValuesAreWarnedOfEvenInArmsOfOneSize() {
        Trial trial = trial(1, 2, 2.5);
        PlanBuilder plan = Plan.builder().imputations(5).set(AnalysisKeys.RESPONSE, Trials.atMost(0));
        assertThat(Trials.run(plan, trial).warnings()).isEmpty();
        IntStream.range(0, 40).forEach(i -> trial.grid().values()[i][1] = Double.NaN);
        assertThat(Trials.run(plan, trial).warnings())
                .singleElement()
                .asString()
                .contains("At visit V2 ", "biases the results");
        assertThat(Trials.run(Plan.builder().set(AnalysisKeys.STANDARD_ERRORS, StandardErrors.HC3), trial)
                        .warnings())
                .singleElement()
                .asString()
                .contains("covarianceByArm");
        assertThat(Trials.run(plan.set(ModelKeys.COVARIANCE_BY_ARM, true), trial)
                        .warnings())
                .isEmpty();
    }

    @Test
    void armsOfOneSizeNeedNoWarningAndEqualVariancesSeldomGetOne() {
        assertThat(UnequalVariances.ofErrors(trial(1, 2, 3), List.of())).isEmpty();
        assertThat(IntStream.range(0, 300)
                        .filter(seed -> UnequalVariances.ofErrors(trial(seed, 4, 1), List.of())
                                .isPresent())
                        .count())
                .isLessThan(45);
    }
}
