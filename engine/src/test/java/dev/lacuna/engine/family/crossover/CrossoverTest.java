package dev.lacuna.engine.family.crossover;

import static dev.lacuna.engine.family.crossover.Crossovers.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.Transform;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.HypothesisTest;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.run.Pooling;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class CrossoverTest {
    private static final List<String> SEQUENCES = List.of("ABC", "BCA", "CAB");

    /** ve = 1.44 and vs = 0.49, with no effect but the periods'. A high first response makes the next period missing. */
    private static Trial simulate(long seed, int subjects, List<String> sequences, int measures, double loss) {
        var random = new Random(seed);
        int periods = sequences.get(0).length();
        var y = new double[subjects][periods * measures];

        for (int i = 0; i < subjects; i++) {

            double own = 0.7 * random.nextGaussian();
            for (int period = 0; period < periods; period++) {
                boolean lost = period > 0 && y[i][0] > 10 && random.nextDouble() < loss;
                for (int m = 0; m < measures; m++) {
                    y[i][period * measures + m] = lost ? Double.NaN : 10 + period + own + 1.2 * random.nextGaussian();
                }
            }
        }
        return Crossovers.of(y, sequences);
    }

    private static HypothesisTest test(Results results, String name) {
        return results.tests().stream()
                .filter(test -> test.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Balanced, the estimate is half the difference of the sequences' mean period differences, and ve their variance / 2. */
    @Test
    void aCompleteTwoByTwoIsTheTextbookAnalysis() {
        Trial trial = simulate(1, 40, List.of("AB", "BA"), 1, 0);
        var changes = List.of(new SummaryStatistics(), new SummaryStatistics());
        for (int i = 0; i < 40; i++) {
            changes.get(i % 2)
                    .addValue(trial.grid().values()[i][1] - trial.grid().values()[i][0]);
        }
        double error = (changes.get(0).getVariance() + changes.get(1).getVariance()) / 4;
        Estimate estimate = Trials.estimate(Trials.run(plan(), trial), "MAR", "all", Estimate.Kind.DIFFERENCE, "B");
        assertThat(estimate.estimate())
                .isCloseTo((changes.get(0).getMean() - changes.get(1).getMean()) / 2, within(1e-9));
        assertThat(estimate.se()).isCloseTo(Math.sqrt(2 * error / 40), within(1e-6));
        assertThat(estimate.df()).isCloseTo(38, within(1e-7));
    }

    @Test
    void theTestsHoldTheirSize() {
        var rejections = new int[2];
        for (int seed = 0; seed < 2000; seed++) {
            Study study = Study.of(plan().build(), simulate(seed, 30, SEQUENCES, 4, 0.5));
            Pooling pooling = study.pooling();
            study.sample(0, pooling::add, () -> false);
            Results results = pooling.finish(0).orElseThrow();
            rejections[0] += test(results, "treatment").p() < 0.05 ? 1 : 0;
            rejections[1] += test(results, "measure").p() < 0.05 ? 1 : 0;
        }
        // 100 are expected, with SD 10. Counting imputed values as data, as the paper does, rejects twice as often.
        assertThat(Arrays.stream(rejections)).allMatch(count -> count > 65 && count < 135);
    }

    @Test
    void monteCarloEmReachesTheExactFitWithScatteredGapsAndAbsentPeriods() {
        Trial trial = simulate(2, 45, SEQUENCES, 3, 0.5);
        for (int i = 0; i < 45; i++) {
            trial.grid().values()[i][1 + i % 2] = Double.NaN;
            if (i < 20 && !trial.grid().isObserved(i, 6)) {
                ((CrossoverLayout) trial.layout()).given()[i][2] = -1;
            }
        }
        Results exact = Trials.run(plan(), trial);
        Results em = Trials.run(plan().method(Inference.Method.MCEM).imputations(400), trial);
        for (int k = 0; k < exact.parameters().size(); k++) {
            Parameter expected = exact.parameters().get(k);
            assertThat(em.parameters().get(k).estimate()).isCloseTo(expected.estimate(), within(0.1 * expected.se()));
            assertThat(em.parameters().get(k).se()).isCloseTo(expected.se(), withinPercentage(10));
        }
        assertThat(test(em, "period").statistic())
                .isCloseTo(test(exact, "period").statistic(), within(0.02));
        assertThat(em.warnings()).noneMatch(warning -> warning.code() == Warning.Code.CONVERGENCE);
    }

    @Test
    void comparatorsStandBesideTheFit() {
        Trial trial = simulate(3, 300, SEQUENCES, 2, 0.6);
        Results results = Trials.run(
                plan().set(SimplerAnalysis.KEY, List.of(SimplerAnalysis.values()))
                        .imputations(20),
                trial);
        double[][] complete = Arrays.stream(trial.grid().values())
                .map(y -> Arrays.stream(y)
                        .map(value -> Double.isNaN(y[2] + y[4]) ? Double.NaN : value)
                        .toArray())
                .toArray(double[][]::new);
        Results alone = Trials.run(plan(), trial.withOutcome(new Measured("Y", complete)));
        assertThat(Trials.parameter(results, "coefficient", "period=3", "complete-case")
                        .estimate())
                .isCloseTo(Trials.parameter(alone, "coefficient", "period=3").estimate(), within(1e-7));
        assertThat(alone.warnings()).singleElement().asString().contains("no outcome");
        Parameter fitted = Trials.parameter(results, "coefficient", "drug=B");
        Parameter matched = Trials.parameter(results, "coefficient", "drug=B", "predictive-mean-matching");
        assertThat(matched.estimate()).isCloseTo(fitted.estimate(), within(fitted.se()));
        assertThat(matched.se()).isCloseTo(fitted.se(), withinPercentage(20));
        assertThat(test(results, "mcar").p()).isLessThan(1e-6);
    }

    @Test
    void theJacobianLetsTheCriteriaChooseTheScale() {
        Trial normal = simulate(4, 60, SEQUENCES, 2, 0.3);
        double[][] raised = Arrays.stream(normal.grid().values())
                .map(y -> Arrays.stream(y).map(Math::exp).toArray())
                .toArray(double[][]::new);
        Trial logNormal = normal.withOutcome(new Measured("Y", raised));
        Results logged = Trials.run(plan().set(ModelKeys.TRANSFORM, Transform.LOG), logNormal);
        double sum = Arrays.stream(normal.grid().values())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sum();
        assertThat(logged.fit().logLikelihood())
                .isCloseTo(Trials.run(plan(), normal).fit().logLikelihood() - sum, within(1e-7));
        assertThat(logged.fit().aic())
                .isLessThan(Trials.run(plan(), logNormal).fit().aic());
        raised[3][0] = 0;
        assertThat(Trials.faults(plan().set(ModelKeys.TRANSFORM, Transform.LOG), logNormal))
                .singleElement()
                .asString()
                .contains("S100003");
    }

    @Test
    void confoundingAndStrategiesAreRefusedByName() {
        assertThat(Trials.faults(
                        plan().scenario(Scenario.of("J2R", Strategy.J2R)), simulate(1, 20, List.of("AB"), 2, 0)))
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"J2R\""),
                        second -> assertThat(second).contains("Treatment is confounded with period"));
    }
}
