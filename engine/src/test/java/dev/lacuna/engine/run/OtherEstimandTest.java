package dev.lacuna.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.family.probit.ProbitKeys;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plans whose result would not be what its label says. */
class OtherEstimandTest {
    private static Trial trial() {
        return Trials.simulate(1, 60, 3, 2, 0.15, 0);
    }

    @Test
    void anAnalysisThatPoolsUnequalVariancesIsWarnedOfUnlessItIsResampled() {
        PlanBuilder byArm = Trials.plan().set(ModelKeys.COVARIANCE_BY_ARM, true);

        assertThat(Trials.run(byArm.method(Inference.Method.CONDITIONAL_MEAN), trial())
                        .warnings())
                .isEmpty();
        assertThat(Trials.run(byArm.method(Inference.Method.APPROXIMATE_BAYES).imputations(5), trial())
                        .warnings())
                .first()
                .asString()
                .contains("ancova pools them", "conditional-mean");
    }

    @Test
    void likelihoodWithACovariateThatVariesIsWarnedOf() {
        var random = new Random(1);
        List<Covariate> byVisit = IntStream.range(0, 3)
                .<Covariate>mapToObj(
                        j -> new Covariate.Numeric("DOSE", random.doubles(60).toArray()))
                .toList();
        Trial trial = Trials.withCovariates(trial(), new Covariate.Varying("DOSE", byVisit));

        assertThat(Trials.run(
                                Trials.plan().commonCovariates(List.of("DOSE")).method(Inference.Method.LIKELIHOOD),
                                trial)
                        .warnings())
                .singleElement()
                .asString()
                .contains("vary with time: DOSE", "treatment-policy");
    }

    @Test
    void ordinalLmcfIsRefusedButAStoredRunOfItStillOpens() {
        Trial trial = trial();
        for (double[] y : trial.grid().values()) {
            Arrays.setAll(y, j -> Math.max(1, Math.min(3, Math.rint(y[j] / 4))));
        }
        PlanBuilder plan = Plan.builder()
                .family(ModelSpec.Family.ORDINAL)
                .imputations(2)
                .set(Bayes.ITERATIONS, 200L)
                .scenario(Scenario.of("carried", Strategy.LMCF));

        assertThat(Trials.faults(plan, trial)).singleElement().asString().contains("LMCF is not defined");
        assertThat(LocalRun.inThisThread(Study.ofStored(plan.build(), trial, Edition.FIRST))
                        .warnings())
                .first()
                .asString()
                .contains("LMCF is not defined");
        assertThat(Trials.faults(
                        plan.family(ModelSpec.Family.BINARY).set(ProbitKeys.RESPONSE, Trials.atMost(2)), trial))
                .isEmpty();
    }

    @Test
    void aGrowthCurveThroughAConstantVisitIsRefused() {
        Trial trial = trial();
        for (double[] y : trial.grid().values()) {
            y[0] = 0;
        }

        assertThat(Trials.faults(Plan.builder().family(ModelSpec.Family.LATENT_GROWTH), trial))
                .singleElement()
                .asString()
                .contains("visit V1 is constant", "data.visits");
    }
}
