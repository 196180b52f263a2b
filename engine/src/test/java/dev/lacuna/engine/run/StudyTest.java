package dev.lacuna.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class StudyTest {
    private static final Trial TRIAL = Trials.simulate(1, 120, 4, 3, 0.12, 0.08);

    private static PlanBuilder plan() {
        return Trials.plan()
                .imputations(5001)
                .scenario(Scenario.of("J2R", Strategy.J2R))
                .scenario(Scenario.of("MCR", Strategy.MCR).withDelta(Delta.of(2)));
    }

    @Test
    void threadsOrderAndRepeatsChangeNoBit() {
        Study study = Study.of(plan().build(), TRIAL);
        var batches = new ArrayList<Batch>();
        for (Task task : study.tasks(0)) {
            int before = batches.size();
            study.sample(task.number(), draws -> batches.add(study.impute(draws)), () -> false);
            assertThat(batches.size() - before).isEqualTo(task.batches()).isGreaterThan(2);
        }
        batches.addAll(List.copyOf(batches));
        Collections.shuffle(batches, new Random(1));
        Pooling pooling = study.pooling();
        batches.forEach(pooling::add);
        assertThat(pooling.finish(0))
                .contains(LocalRun.run(study, 1, (done, total) -> {}))
                .contains(LocalRun.run(study, 7, (done, total) -> {}));
    }

    @Test
    void theFilledInPlanGivesTheSameResults() {
        Study study = Study.of(plan().build(), TRIAL);
        Study again = Study.of(study.plan(), TRIAL);
        assertThat(again.plan()).isEqualTo(study.plan());
        assertThat(LocalRun.run(again, 2, (done, total) -> {})).isEqualTo(Trials.run(plan(), TRIAL));
    }

    @Test
    void workCountsEachOutcomeOnceInEachIteration() {
        double shorter = Study.of(
                        plan().set(Bayes.CHAINS, 4).set(Bayes.BURN_IN, 100).build(), TRIAL)
                .work(0);
        double longer = Study.of(
                        plan().set(Bayes.CHAINS, 4).set(Bayes.BURN_IN, 1100).build(), TRIAL)
                .work(0);
        assertThat(longer - shorter).isEqualTo(4 * 1000.0 * TRIAL.subjectCount() * TRIAL.visitCount());
    }

    @Test
    void addingAScenarioChangesNoOther() {
        assertThat(Trials.run(plan().scenario(Scenario.of("CR", Strategy.CR)), TRIAL)
                        .estimates())
                .containsAll(Trials.run(plan(), TRIAL).estimates());
    }

    @Test
    void theMonteCarloErrorIsTheSpreadOverSeeds() {
        var estimates = new SummaryStatistics();
        var errors = new SummaryStatistics();
        for (int seed = 0; seed < 100; seed++) {
            Estimate estimate = Trials.difference(
                    Trials.run(
                            Trials.plan()
                                    .imputations(40)
                                    .set(Bayes.ITERATIONS, 1L)
                                    .seed(seed),
                            TRIAL),
                    "MAR",
                    "V4");
            estimates.addValue(estimate.estimate());
            errors.addValue(estimate.mcse());
        }
        // The SD of 100 values is within 25% of the truth with probability 0.9995.
        assertThat(estimates.getStandardDeviation()).isCloseTo(errors.getMean(), withinPercentage(25));
    }

    @Test
    void aFullyObservedVisitHasFiniteInference() {
        Estimate first = Trials.difference(Trials.run(Trials.plan(), TRIAL), "MAR", "V1");
        assertThat(first.mcse()).isZero();
        assertThat(first.df()).isCloseTo(116.0 * 117 / 119, within(1e-9));
        assertThat(first.lower() + first.upper() + first.p()).isFinite();
    }

    @Test
    void aSingleVisitImputesFromTheRegression() {
        Trial trial = Trials.simulate(2, 60, 1, 2, 0, 0);
        var ols = new OLSMultipleLinearRegression();
        ols.setNoIntercept(true);
        ols.newSampleData(
                Arrays.stream(trial.grid().values())
                        .limit(45)
                        .mapToDouble(y -> y[0])
                        .toArray(),
                Trials.design(trial).getSubMatrix(0, 44, 0, 2).getData());
        IntStream.range(45, 60).forEach(i -> trial.grid().values()[i][0] = Double.NaN);
        Results results = Trials.run(Trials.plan().imputations(20_000), trial);
        Estimate estimate = Trials.difference(results, "MAR", "V1");
        assertThat(results.fit().subjects()).isEqualTo(60);
        assertThat(estimate.estimate()).isCloseTo(ols.estimateRegressionParameters()[2], within(4.5 * estimate.mcse()));
        assertThat(estimate.se()).isCloseTo(ols.estimateRegressionParametersStandardErrors()[2], withinPercentage(4));
    }

    @Test
    void aDeltaMovesOnlyItsOwnArm() {
        var delta = Delta.of(5).inArms(List.of("Dose 2"));
        Results results = Trials.run(
                Plan.builder()
                        .scenario(Scenario.of("MAR", Strategy.MAR))
                        .scenario(Scenario.of("delta", Strategy.MAR).withDelta(delta)),
                TRIAL);
        long dropouts = IntStream.range(0, 120)
                .filter(i -> i % 3 == 2 && !TRIAL.grid().isObserved(i, 3))
                .count();
        for (String arm : List.of("Dose 1", "Dose 2")) {
            double moved = Trials.estimate(results, "delta", "V4", Estimate.Kind.DIFFERENCE, arm)
                            .estimate()
                    - Trials.estimate(results, "MAR", "V4", Estimate.Kind.DIFFERENCE, arm)
                            .estimate();
            assertThat(moved).isCloseTo(arm.equals("Dose 2") ? 5.0 * dropouts / 40 : 0, within(1e-10));
        }
    }

    @Test
    void cancellingStopsAChain() {
        Study study =
                Study.of(Trials.plan().set(Bayes.ITERATIONS, 1_000_000_000L).build(), TRIAL);
        var asked = new AtomicInteger();
        assertThatThrownBy(() -> study.sample(0, batch -> {}, () -> asked.incrementAndGet() > 100))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aVisitThatRepeatsAnotherFailsTheFitByName() {
        Trial trial = Trials.simulate(3, 50, 3, 2, 0, 0);
        Arrays.stream(trial.grid().values()).forEach(y -> y[2] = 2 * y[0]);
        assertThatThrownBy(() -> Trials.run(Trials.plan(), trial))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("visit V3");
    }

    @Test
    void theCompletedDataSetsAreThoseThatWereAnalysed() {
        Study study = Study.of(
                plan().set(InferenceKeys.IMPUTATIONS, new Imputations.Precision(1e-9, 300))
                        .set(AnalysisKeys.COVARIATES, List.of())
                        .build(),
                TRIAL);
        var means = new SummaryStatistics();
        var numbers = new ArrayList<Integer>();
        Consumer<CompletedData> analyse = data -> {
            if (data.scenario().equals("MCR")) {
                numbers.add(data.imputation());
                means.addValue(IntStream.range(0, 40)
                        .mapToDouble(k -> data.value(3 * k + 1, 3))
                        .average()
                        .orElseThrow());
                assertThat(IntStream.range(0, 120))
                        .allMatch(i -> data.delta(i, 3) == (i % 3 > 0 && data.isImputed(i, 3) ? 2 : 0));
            }
        };
        for (Task task : study.tasksOfCompletedData(300)) {
            study.sample(task.number(), draws -> study.complete(draws, analyse), () -> false);
        }
        assertThat(numbers).isEqualTo(IntStream.rangeClosed(1, 300).boxed().toList());
        assertThat(Trials.estimate(
                                LocalRun.run(study, 2, (done, total) -> {}), "MCR", "V4", Estimate.Kind.MEAN, "Dose 1")
                        .estimate())
                .isCloseTo(means.getMean(), within(1e-10));
    }
}
