package dev.lacuna.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubjectWeightsTest {
    private static final Trial PLAIN = Trials.simulate(2, 30, 1, 2, 0, 0);

    private static Trial weighted(IntToDoubleFunction weight) {
        return Trials.withCovariates(
                PLAIN,
                new Covariate.Numeric(
                        "W", IntStream.range(0, 30).mapToDouble(weight).toArray()));
    }

    private static PlanBuilder plan(String column) {
        return Trials.plan().imputations(2).set(SubjectWeights.KEY, column);
    }

    /** The first ten subjects have weight 2, or are there twice. Only the residual df then differ: 27 and 37. */
    @Test
    void aWeightOfTwoIsASubjectCountedTwice() {
        int[] subjects = IntStream.range(0, 40).map(i -> i % 30).toArray();
        Trial repeated = Trials.of(
                Arrays.stream(subjects).mapToObj(i -> PLAIN.grid().values()[i]).toArray(double[][]::new),
                2,
                new Covariate.Numeric(
                        "BASE",
                        Arrays.stream(subjects)
                                .mapToDouble(i -> Trials.base(PLAIN)[i])
                                .toArray()));
        List<Estimate> expected =
                Trials.run(Trials.plan().imputations(2), repeated).estimates();
        Results results = Trials.run(plan("W"), weighted(i -> i < 10 ? 2000 : 1000));
        assertThat(results.estimates()).hasSize(3).zipSatisfy(expected, (found, twice) -> {
            assertThat(found.estimate()).isCloseTo(twice.estimate(), within(1e-10));
            assertThat(found.se()).isCloseTo(twice.se() * Math.sqrt(37.0 / 27), within(1e-10));
        });
        assertThat(results.warnings()).singleElement().asString().contains("for precisions", "HC3");
    }

    @Test
    void whatIsNoWeightIsRefused() {
        assertThat(Trials.faults(plan("W"), weighted(i -> i - 1)))
                .singleElement()
                .asString()
                .contains("S100000", "S100001");
        assertThat(Trials.faults(plan("SEX"), PLAIN)).singleElement().asString().contains("cannot be a factor");
        assertThat(Trials.faults(plan("W").set(AnalysisKeys.MODEL, "mmrm"), weighted(i -> 1)))
                .singleElement()
                .asString()
                .contains("analysis.weights does not apply");
    }
}
