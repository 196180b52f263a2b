package dev.lacuna.engine.family.skewt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Invariance;
import dev.lacuna.engine.ReferenceData;
import dev.lacuna.engine.Trials;
import dev.lacuna.engine.family.sequential.ObservedDensity;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.random.Gig;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.random.TruncatedT;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Trial;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SkewTTest {
    private static final double[] PSI = {6, 7, 8};

    private static double mean(DoubleSupplier sample) {
        return DoubleStream.generate(sample).limit(400_000).average().orElseThrow();
    }

    // Means from Bessel functions; the tolerance is over 4 standard errors.
    @ParameterizedTest
    @CsvSource({"84,170,3,1.00598", "-2,1,5,1.29707", "0.5,0.1,0.1,11"})
    void generalisedInverseGaussianHasItsMean(double l, double a, double b, double expected) {
        Rng rng = Rng.of(1, Rng.Purpose.CHAIN, 0);
        assertThat(mean(() -> Gig.sample(l, a, b, rng))).isCloseTo(expected, withinPercentage(0.9));
    }

    // By integration. The paper's equation 20 would give 0.672 and 0.793.
    @Test
    void theLatentVariablesHaveTheirMeans() {
        Rng rng = Rng.of(1, Rng.Purpose.CHAIN, 0);
        DoubleSupplier skewing = () -> Latents.skewing(1, -1, 1, 5, 4, rng);
        assertThat(mean(skewing)).isCloseTo(0.8144, within(0.006));
        assertThat(mean(() -> Latents.weight(Latents.distanceWith(skewing.getAsDouble(), 1, -1, 1), 2, 4, rng)))
                .isCloseTo(0.7581, within(0.004));
    }

    // Each fails by chance with probability 0.001.
    @ParameterizedTest
    @ValueSource(doubles = {-1, 0.3, 0.7, 8})
    void truncatedTFitsItsDistribution(double lower) {
        Rng rng = Rng.of(1, Rng.Purpose.CHAIN, 0);
        var t = new TDistribution(3.5);
        double[] shares = DoubleStream.generate(() -> TruncatedT.above(lower, 3.5, rng))
                .limit(10_000)
                .map(x -> t.cumulativeProbability(-x) / t.cumulativeProbability(-lower))
                .toArray();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new UniformRealDistribution(), shares))
                .isGreaterThan(0.001);
    }

    @Test
    void thePriorOnNuHasItsKnownValues() {
        var prior = new NuPrior(4);
        assertThat(prior.distance(3)).isCloseTo(1.3962212, within(1e-7));
        assertThat(prior.distance(10)).isCloseTo(0.3519716, within(1e-7));
        assertThat(prior.rate()).isCloseTo(1.96933, within(1e-5));
        assertThat(prior.logDensity(10)).isCloseTo(-3.331298, within(1e-6));
    }

    // R's package sn gives the same.
    @ParameterizedTest
    @CsvSource({
        "false,Infinity,-1817.923625",
        "false,8,-1813.056691",
        "true,Infinity,-1791.014824",
        "true,8,-1797.283635"
    })
    void theAntidepressantTrialHasItsKnownLogLikelihoods(boolean skewed, double nu, double expected)
            throws IOException {
        var residuals = new TreeMap<String, double[]>();
        for (String[] cell : ReferenceData.rows("antidepressant.csv")) {
            int j = Integer.parseInt(cell[4]) - 4;
            double mean = 2 - 0.3 * Double.parseDouble(cell[8]) - (cell[5].equals("DRUG") ? j : 0);
            residuals.computeIfAbsent(cell[0], id -> new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN})[j] =
                    Double.parseDouble(cell[10]) - mean;
        }
        double[][] root = Matrices.triangle(4);
        Invariance.setRoot(
                Invariance.cholesky(MatrixUtils.createRealIdentityMatrix(4)
                        .scalarMultiply(12)
                        .scalarAdd(18)),
                root);
        var density = new ObservedDensity(4);
        density.setParameters(root, skewed ? new double[] {1, 2, -1, -2} : null);
        double sum = 0;
        for (double[] subject : residuals.values()) {
            var missing = new boolean[4];
            IntStream.range(0, 4).forEach(j -> missing[j] = Double.isNaN(subject[j]));
            density.setSubject(subject, missing);
            sum += density.logDensity(nu);
        }
        assertThat(sum).isCloseTo(expected, within(1e-5));
    }

    /** Skew-t errors with 4 df and Sigma = 1 + I, an effect of j + 1 at visit j, and BASE's common effect 0.5. */
    private static Trial stronglySkewed() {
        Trial trial = Trials.simulate(1, 500, 3, 2, 0.12, 0.05);
        var random = new Random(2);
        for (int i = 0; i < 500; i++) {
            double spread = 2 / Invariance.normals(random, 4).getNorm();
            double skewing = Math.abs(random.nextGaussian());
            double shared = random.nextGaussian();
            for (int j = 0; j < 3; j++) {
                double error = spread * (PSI[j] * skewing + shared + random.nextGaussian());
                double[] y = trial.grid().values()[i];
                y[j] = Double.isNaN(y[j]) ? y[j] : 0.5 * Trials.base(trial)[i] + i % 2 * (j + 1) + error;
            }
        }
        return trial;
    }

    @Test
    void strongSkewIsRecoveredAndSharpensTheTreatmentEffect() {
        Trial trial = stronglySkewed();
        PlanBuilder plan = Plan.builder().commonCovariates(List.of("BASE")).imputations(200);
        Results normal = Trials.run(plan, trial);
        Results skewT = Trials.run(
                plan.family(ModelSpec.Family.SKEW_T)
                        .set(Bayes.BURN_IN, 500)
                        .set(Bayes.THIN, 10)
                        .set(Bayes.ITERATIONS, 8000L),
                trial);
        Parameter effect = Trials.parameter(skewT, "coefficient", "V3", "ARM=Dose 1");
        Map.of(
                        effect,
                        3.0,
                        Trials.parameter(skewT, "commonCoefficient", "BASE"),
                        0.5,
                        Trials.parameter(skewT, "skewness", "V1"),
                        PSI[0],
                        Trials.parameter(skewT, "skewness", "V3"),
                        PSI[2],
                        Trials.parameter(skewT, "covariance", "V2", "V2"),
                        2.0,
                        Trials.parameter(skewT, "logNu"),
                        Math.log(4))
                .forEach((parameter, truth) -> assertThat(parameter.estimate())
                        .as("%s", parameter)
                        .isCloseTo(truth, within(3.5 * parameter.se())));
        assertThat(effect.se())
                .isLessThan(0.7
                        * Trials.parameter(normal, "coefficient", "V3", "ARM=Dose 1")
                                .se());
        assertThat(skewT.fit().dic()).isLessThan(normal.fit().dic() - 200);
    }

    @Test
    void anOutlierGetsTheLowestWeight() {
        Trial trial = Trials.simulate(3, 80, 3, 2, 0.1, 0.05);
        trial.grid().values()[17][0] += 40;
        PlanBuilder plan = Trials.plan()
                .family(ModelSpec.Family.T)
                .imputations(50)
                .set(Bayes.ITERATIONS, 2000L)
                .set(Bayes.BURN_IN, 200);
        Parameter lowest = Trials.run(plan, trial).parameters().stream()
                .filter(p -> p.name().equals("weight"))
                .findFirst()
                .orElseThrow();
        assertThat(lowest.index()).containsExactly("S100017");
        assertThat(lowest.estimate()).isLessThan(0.05);
    }

    @ParameterizedTest
    @EnumSource(names = {"T", "SKEW_NORMAL", "SKEW_T"})
    void onNormalDataEveryRuleAgreesWithTheNormalModel(ModelSpec.Family family) {
        Trial trial = Trials.simulate(4, 200, 3, 2, 0.15, 0.05);
        PlanBuilder plan = Trials.plan()
                .imputations(400)
                .set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("MAR", "V3", Optional.of(2))));
        for (Strategy strategy : Strategy.values()) {
            Scenario scenario = Scenario.of(strategy.name(), strategy);
            plan.scenario(strategy == Strategy.ECR ? scenario.withPhi(0.5) : scenario);
        }
        plan.scenario(
                Scenario.of("delta", Strategy.MAR).withDelta(Delta.of(2).with(Delta.KIND, Delta.Kind.CONDITIONAL)));
        Results normal = Trials.run(plan, trial);
        Results other = Trials.run(
                plan.family(family).set(Bayes.BURN_IN, 300).set(Bayes.THIN, 5).set(Bayes.ITERATIONS, 2000L), trial);
        for (Scenario scenario : plan.build().scenarios()) {
            Estimate expected = Trials.difference(normal, scenario.name(), "V3");
            assertThat(Trials.difference(other, scenario.name(), "V3").estimate())
                    .isCloseTo(expected.estimate(), within(0.2 * expected.se()));
        }
        assertThat(other.tippingPoints().get(0).delta())
                .isCloseTo(normal.tippingPoints().get(0).delta(), withinPercentage(5));
    }
}
