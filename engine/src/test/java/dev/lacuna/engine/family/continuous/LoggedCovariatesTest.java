package dev.lacuna.engine.family.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Transform;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoggedCovariatesTest {
    private static final Trial LOGS = Trials.simulate(1, 80, 2, 2, 0.1, 0);

    /** The outcome and BASE are the exponentials of those of {@link #LOGS}. */
    private static Trial marker() {
        double[][] y = Arrays.stream(LOGS.grid().values())
                .map(row -> Arrays.stream(row).map(Math::exp).toArray())
                .toArray(double[][]::new);
        return Trials.of(
                y,
                2,
                new Covariate.Numeric(
                        "BASE", Arrays.stream(Trials.base(LOGS)).map(Math::exp).toArray()));
    }

    private static PlanBuilder logged() {
        return Trials.plan().imputations(20).set(ModelKeys.TRANSFORM, Transform.LOG);
    }

    @Test
    void theModelAndTheAnalysisTakeTheLogarithm() {
        Results results = Trials.run(logged().set(ModelKeys.LOG_COVARIATES, List.of("base")), marker());
        Estimate found = Trials.difference(results, "MAR", "V2");
        Estimate expected = Trials.difference(Trials.run(Trials.plan().imputations(20), LOGS), "MAR", "V2");
        assertThat(found.estimate()).isCloseTo(expected.estimate(), within(1e-9));
        assertThat(found.se()).isCloseTo(expected.se(), within(1e-9));
        assertThat(results.warnings()).isEmpty();
        assertThat(results.description().toString()).contains("natural logarithm of base");
    }

    @Test
    void aBaselineThatShouldBeLoggedIsWarnedOf() {
        assertThat(Trials.run(logged(), marker()).warnings())
                .singleElement()
                .asString()
                .contains("BASE is not", "model.logCovariates");
        assertThat(Trials.run(logged(), marker().withCovariates(LOGS.covariates()))
                        .warnings())
                .isEmpty();
    }

    @Test
    void whatHasNoLogarithmIsRefused() {
        Trial trial = Trials.withCovariates(marker(), LOGS.covariate("SEX").orElseThrow());
        Trials.base(trial)[3] = 0;
        assertThat(Trials.faults(logged().set(ModelKeys.LOG_COVARIATES, List.of("BASE", "SEX")), trial))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("not above 0 for subject S100003"),
                        fault -> assertThat(fault).contains("SEX, which is not"));
    }
}
