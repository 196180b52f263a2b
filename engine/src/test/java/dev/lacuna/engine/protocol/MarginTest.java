package dev.lacuna.engine.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.plan.Alternative;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarginTest {
    private static final Trial TRIAL = Trials.simulate(1, 80, 3, 2, 0.2, 0);

    private static PlanBuilder plan(double margin) {
        return Trials.plan().set(AnalysisKeys.ALTERNATIVE, Alternative.LESS).set(AnalysisKeys.MARGIN, margin);
    }

    private static PlanBuilder responders(double margin, double bound) {
        return plan(margin).imputations(30).set(AnalysisKeys.RESPONSE, Response.ofAtLeast(bound));
    }

    /** A test and its interval agree: with the interval's end as the margin, p is alpha. */
    private static void assertMeetsItsInterval(DoubleFunction<PlanBuilder> plan) {
        Results first = Trials.run(plan.apply(0), TRIAL);
        Estimate atZero = Trials.difference(first, "MAR", "V3");
        Results second = Trials.run(plan.apply(atZero.upper()), TRIAL);
        Estimate atEnd = Trials.difference(second, "MAR", "V3");
        assertThat(atEnd.p()).isCloseTo(0.05, within(1e-8));
        assertThat(atEnd)
                .usingRecursiveComparison()
                .ignoringFields("p")
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(atZero);
        assertThat(Trials.estimate(second, "MAR", "V3", Estimate.Kind.MEAN, "Placebo"))
                .isEqualTo(Trials.estimate(first, "MAR", "V3", Estimate.Kind.MEAN, "Placebo"));
    }

    @ParameterizedTest
    @EnumSource(names = {"BAYES", "CONDITIONAL_MEAN", "LIKELIHOOD"})
    void onlyADifferencesPValueChanges(Inference.Method method) {
        assertMeetsItsInterval(margin -> plan(margin).method(method));
    }

    /** The second bound leaves so few responders that the interval is Newcombe's. */
    @ParameterizedTest
    @ValueSource(doubles = {7, 11})
    void soItIsForProportions(double bound) {
        assertMeetsItsInterval(margin -> responders(margin, bound));
    }

    @Test
    void aTippingPointAimsAtTheMargin() {
        for (Supplier<PlanBuilder> plan :
                List.<Supplier<PlanBuilder>>of(() -> plan(1).imputations(30), () -> responders(-0.1, 7))) {
            double delta = Trials.run(
                            plan.get()
                                    .set(
                                            PlanKeys.TIPPING_POINTS,
                                            List.of(new Tipping("MAR", "V3", Optional.of(2), false))),
                            TRIAL)
                    .tippingPoints()
                    .get(0)
                    .delta();
            Results around = Trials.run(
                    plan.get()
                            .scenario(Scenario.of("less", Strategy.MAR).withDelta(Delta.of(delta - 2e-3)))
                            .scenario(Scenario.of("more", Strategy.MAR).withDelta(Delta.of(delta + 2e-3))),
                    TRIAL);
            assertThat(Trials.difference(around, "less", "V3").p()).isLessThan(0.05);
            assertThat(Trials.difference(around, "more", "V3").p()).isGreaterThan(0.05);
        }
    }

    @Test
    void borrowingFromTheReferenceIsWarnedOfOnlyWhereItFavoursTheClaim() {
        Scenario jump = Scenario.of("jump", Strategy.J2R);
        assertThat(Trials.run(plan(1).scenario(jump).scenario(Scenario.of("carry", Strategy.LMCF)), TRIAL)
                        .warnings())
                .singleElement()
                .asString()
                .contains("jump", "favours a claim");
        assertThat(Trials.run(plan(-1).scenario(jump), TRIAL).warnings())
                .singleElement()
                .asString()
                .contains("better by that much");
    }

    @Test
    void aMarginThatCannotBeMeantIsRefused() {
        assertThat(Trials.faults(Trials.plan().set(AnalysisKeys.MARGIN, 1.0), TRIAL))
                .singleElement()
                .asString()
                .contains("needs analysis.alternative");
        assertThat(Trials.faults(responders(10, 7), TRIAL))
                .singleElement()
                .asString()
                .contains("between -1 and 1");
        Trial graded = Trials.simulate(1, 80, 2, 2, 0, 0);
        Arrays.stream(graded.grid().values()).forEach(y -> Arrays.setAll(y, j -> y[j] < 7 ? 1 : y[j] < 9 ? 2 : 3));
        assertThat(Trials.faults(plan(0.1).family(ModelSpec.Family.ORDINAL), graded))
                .singleElement()
                .asString()
                .contains("does not apply to analysis.model: proportional-odds");
    }
}
