package dev.lacuna.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefusalTest {
    private final Trial trial = Trials.simulate(1, 60, 4, 2, 0.1, 0);
    private final double[][] y = trial.grid().values();

    private static void assertFaults(List<String> faults, String... fragments) {
        assertThat(faults).hasSameSizeAs(fragments);
        for (String fragment : fragments) {
            assertThat(faults).anyMatch(fault -> fault.contains(fragment), fragment);
        }
    }

    @Test
    void oneAnswerListsTheFaultsOfPlanAndData() {
        for (int i = 0; i < y.length; i++) {
            y[i][0] = 0;
            y[i][2] = Double.NaN;
            y[i][3] = i % 2 == 1 ? Double.NaN : y[i][3];
        }
        Arrays.fill(y[7], Double.NaN);
        PlanBuilder plan = Trials.plan()
                .imputations(1)
                .alpha(5)
                .scenario(Scenario.of("a", Strategy.ECR))
                .scenario(Scenario.of("a", Strategy.LMCF)
                        .withDelta(Delta.of(1)
                                .with(Delta.AMOUNT, List.of(1.0, 2.0))
                                .inArms(List.of("X"))));
        assertFaults(
                Trials.faults(plan, trial),
                "inference.imputations must be at least 2",
                "analysis.alpha",
                "ECR needs phi",
                "same name",
                "delta.amount has 2 values",
                "delta.arms names X",
                "visit V1 is constant",
                "No subject has an outcome at visit V3",
                "Arm Dose 1 has no outcome at visit V4",
                "subject S100007");
    }

    @Test
    void collinearCovariatesAreNamed() {
        var months = new Covariate.Numeric(
                "MONTHS", Arrays.stream(Trials.base(trial)).map(x -> 12 * x + 1).toArray());
        var constant = new Covariate.Numeric("STUDY", new double[60]);
        assertFaults(
                Trials.faults(
                        Plan.builder().covariates(List.of("BASE", "SEX", "MONTHS", "STUDY")),
                        Trials.withCovariates(trial, months, constant)),
                "MONTHS is determined by BASE.",
                "STUDY does not vary");
    }

    @Test
    void aLevelWithoutDataAtAVisitIsNamed() {
        var codes = new int[60];
        codes[9] = 1;
        y[9] = new double[] {1, 2, 3, Double.NaN};
        assertFaults(
                Trials.faults(
                        Plan.builder().covariates(List.of("SITE")),
                        Trials.withCovariates(trial, new Covariate.Factor("SITE", List.of("001", "006"), codes))),
                "At visit V4 no subject with SITE=006 has an outcome");
    }

    @Test
    void twelveVisitsAreTooManyForTwentySubjectsWithDropout() {
        assertThat(Trials.faults(Trials.plan(), Trials.simulate(1, 20, 12, 2, 0.06, 0)))
                .isNotEmpty()
                .allMatch(fault -> fault.contains("too few subjects"));
    }

    @Test
    void visitsWithNoSubjectInCommonAreRefused() {
        IntStream.range(0, 60).forEach(i -> y[i][i < 30 ? 0 : 1] = Double.NaN);
        assertFaults(Trials.faults(Trials.plan(), trial), "Visits V1 and V2");
    }

    @Test
    void aPriorMustHaveTheModelsShape() {
        PlanBuilder plan = Trials.plan()
                .set(WishartPrior.DF, -1.0)
                .set(WishartPrior.SCALE, new PriorMatrix.Vector(List.of(1.0, 1.0, -1.0, 1.0)))
                .set(WishartPrior.PRECISION, new PriorMatrix.Vector(List.of(1.0)))
                .set(WishartPrior.MEAN, new PriorMatrix.Matrix(List.of(List.of(1.0))));
        assertFaults(
                Trials.faults(plan, trial),
                "prior.df",
                "scale must be symmetric and positive semi-definite",
                "precision must be a finite number, a list with one for each term ((Intercept), BASE, ARM=Dose 1)",
                "prior.mean");
    }

    @Test
    void aLimitIsNamedWithItsSetting() {
        assertFaults(Trials.faults(Trials.plan().imputations(1_000_001), trial), "lacuna.limits.imputations");
    }

    @Test
    void aPriorMeanWithoutAPrecisionIsRefused() {
        assertFaults(
                Trials.faults(Trials.plan().set(WishartPrior.MEAN, new PriorMatrix.Scalar(50)), trial),
                "would have no effect");
    }
}
