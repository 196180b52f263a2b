package dev.lacuna.engine.family.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.random.PolyaGamma;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrowthTest {
    private static final double[] TIMES = {0, 2, 4, 8};

    /** Dose 1 adds 0.5 to the slope. All variances are 1, and the hazard's coefficients are -1.5 and three of 0.4. */
    private static Trial simulate(long seed, int subjects) {
        var random = new Random(seed);
        var y = new double[subjects][4];
        for (int i = 0; i < subjects; i++) {
            double intercept = random.nextGaussian();
            double slope = 0.5 * (i % 2) + random.nextGaussian();
            Arrays.fill(y[i], Double.NaN);
            for (int t = 0; t < 4; t++) {
                y[i][t] = intercept + TIMES[t] / 2 * slope + random.nextGaussian();
                if (random.nextDouble() < 1 / (1 + Math.exp(1.5 - 0.4 * (y[i][t] + intercept + slope)))) {
                    break;
                }
            }
        }
        Trial trial = Trials.of(y, 2);
        return new Trial(
                trial.subjects(),
                List.of("Week 0", "Week 2", "Week 4", "Week 8"),
                trial.arms(),
                trial.grid(),
                List.of());
    }

    private static PlanBuilder plan(GrowthSettings.Loadings loadings, GrowthSettings.Hazard dropout) {
        return new Plan(Settings.NONE
                        .withAny(GrowthSettings.LOADINGS, loadings)
                        .withAny(GrowthSettings.DROPOUT, dropout))
                .toBuilder()
                        .family(ModelSpec.Family.LATENT_GROWTH)
                        .set(Bayes.CHAINS, 2)
                        .set(Bayes.BURN_IN, 200)
                        .set(Bayes.THIN, 10)
                        .imputations(20)
                        .set(Bayes.ITERATIONS, 1500L);
    }

    @Test
    void intervalsCoverAtTheirLevel() {
        int covered = 0;
        for (int seed = 0; seed < 60; seed++) {
            Results results = Trials.run(plan(null, null).alpha(0.1), simulate(seed, 200));
            var truths = Map.of(
                    Trials.parameter(results, "loading", "Week 8"), 4.0,
                    Trials.parameter(results, "growth", "slope", "(Intercept)"), 0.0,
                    Trials.parameter(results, "growth", "slope", "ARM=Dose 1"), 0.5,
                    Trials.parameter(results, "growthCovariance", "intercept", "intercept"), 1.0,
                    Trials.parameter(results, "residualVariance", "Week 2"), 1.0,
                    Trials.parameter(results, "dropout", "slope"), 0.4);
            covered += (int) truths.entrySet().stream()
                    .filter(e -> e.getKey().lower() < e.getValue()
                            && e.getValue() < e.getKey().upper())
                    .count();
        }
        // Of 360 nearly independent 90% intervals, the share that cover has SD 0.016.
        assertThat(covered / 360.0).isBetween(0.845, 0.955);
    }

    @Test
    void imputationsCarryTheInformativeDropout() {
        Trial trial = simulate(1, 4000);
        Results informative = Trials.run(plan(GrowthSettings.Loadings.LINEAR, null), trial);
        Estimate placebo = Trials.estimate(informative, "MAR", "Week 8", Estimate.Kind.MEAN, "Placebo");
        Estimate difference = Trials.difference(informative, "MAR", "Week 8");
        assertThat(placebo.estimate()).isCloseTo(0, within(3.5 * placebo.se()));
        assertThat(difference.estimate()).isCloseTo(2, within(3.5 * difference.se()));
        assertThat(Trials.parameter(informative, "loading", "Week 8").estimate())
                .isEqualTo(4);
        Parameter ignorable = Trials.parameter(
                Trials.run(plan(GrowthSettings.Loadings.LINEAR, GrowthSettings.Hazard.IGNORABLE), trial),
                "trajectory",
                "Week 8",
                "Placebo");
        assertThat(ignorable.upper()).isNegative();
    }

    /** Counting a gap as a 0 would multiply the residual variance, and as a leaving would raise the hazard by over 0.5. */
    @Test
    void aGapIsNeitherAValueNorALeaving() {
        Trial trial = simulate(2, 3000);
        Results whole = Trials.run(plan(GrowthSettings.Loadings.LINEAR, null), trial);
        for (int i = 0; i < 3000; i += 3) {
            double[] y = trial.grid().values()[i];
            y[2] = Double.isNaN(y[3]) ? y[2] : Double.NaN;
        }
        Results gapped = Trials.run(plan(GrowthSettings.Loadings.LINEAR, null), trial);
        for (String[] name : new String[][] {
            {"residualVariance", "Week 4"}, {"dropout", "(Intercept)"}, {"growth", "slope", "ARM=Dose 1"}
        }) {
            String[] index = Arrays.copyOfRange(name, 1, name.length);
            Parameter expected = Trials.parameter(whole, name[0], index);
            assertThat(Trials.parameter(gapped, name[0], index).estimate()).isCloseTo(expected.estimate(), within(0.2));
        }
    }

    @Test
    void theDefaultPriorFollowsTheUnits() {
        Trial trial = simulate(3, 100);
        double[][] scaled = Arrays.stream(trial.grid().values())
                .map(y -> Arrays.stream(y).map(v -> 1024 * v).toArray())
                .toArray(double[][]::new);
        Results other = Trials.run(plan(null, null), trial.withOutcome(new Measured("Y", scaled)));
        assertThat(Trials.parameter(other, "dropout", "slope").estimate() * 1024)
                .isCloseTo(
                        Trials.parameter(Trials.run(plan(null, null), trial), "dropout", "slope")
                                .estimate(),
                        within(1e-6));
    }

    @Test
    void aStrategyIsRefusedNotIgnored() {
        assertThat(Trials.faults(plan(null, null).scenario(Scenario.of("jump", Strategy.J2R)), simulate(1, 50)))
                .singleElement()
                .asString()
                .contains("Scenario \"jump\": a strategy does not apply to model.family: latent-growth");
    }

    // The mean is tanh(c/2) / 2c and E exp(-omega) is cosh(c/2) / cosh(sqrt(1/2 + c^2/4)). The tolerances are 4.5
    // errors.
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1.1, -3.1, 3.3, 10, 60})
    void polyaGammaHasItsMoments(double c) {
        Rng rng = Rng.of(1, Rng.Purpose.CHAIN, 0);
        var values = new SummaryStatistics();
        var transforms = new SummaryStatistics();
        DoubleStream.generate(() -> PolyaGamma.sample(c, rng)).limit(500_000).forEach(omega -> {
            values.addValue(omega);
            transforms.addValue(Math.exp(-omega));
        });
        assertThat(values.getMean()).isCloseTo(Math.tanh(c / 2) / (2 * c), within(values.getStandardDeviation() / 157));
        assertThat(transforms.getMean())
                .isCloseTo(
                        Math.cosh(c / 2) / Math.cosh(Math.sqrt(0.5 + c * c / 4)),
                        within(transforms.getStandardDeviation() / 157));
    }

    @Test
    void timesAreNotGuessedFromLabelsInDifferentUnits() {
        Trial trial = simulate(1, 50);
        var mixed = new Trial(
                trial.subjects(),
                List.of("Week 0", "Week 2", "Week 4", "Month 6"),
                Arms.none(50),
                trial.grid(),
                List.of());
        PlanBuilder plan = plan(GrowthSettings.Loadings.LINEAR, null)
                .scenario(Scenario.of("shifted", Strategy.MAR).withDelta(Delta.of(1)));
        assertThat(Trials.faults(plan, mixed)).singleElement().asString().contains("model.times");
    }
}
