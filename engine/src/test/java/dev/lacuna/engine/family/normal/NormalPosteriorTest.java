package dev.lacuna.engine.family.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.SamplerKind;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each comparison allows 4.5 Monte Carlo errors: a false alarm has probability 7e-6. */
class NormalPosteriorTest {
    private static final List<String> TERMS = List.of("(Intercept)", "BASE", "ARM=Dose 1");

    private static void assertMean(Parameter parameter, double expected) {
        assertThat(parameter.estimate()).as("%s", parameter).isCloseTo(expected, within(4.5 * parameter.mcse()));
    }

    private static PriorMatrix rows(RealMatrix matrix) {
        return new PriorMatrix.Matrix(Arrays.stream(matrix.getData())
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList());
    }

    /** Multivariate regression with a conjugate prior: Sigma is inverse-Wishart(S, n + nu0 - (q - r)). */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3})
    void completeDataGiveTheClosedForm(int rank) {
        Trial trial = Trials.simulate(1, 24, 2, 2, 0, 0);
        double[][][] precisions = {
            new double[3][3], {}, {{2, 0, 1}, {0, 0, 0}, {1, 0, 3}}, {{2, 1, 0}, {1, 40, 0}, {0, 0, 5}}
        };
        RealMatrix m = MatrixUtils.createRealMatrix(precisions[rank]);
        RealMatrix mean = MatrixUtils.createRealMatrix(new double[][] {{3, 0.2, 1}, {-2, 0.6, 4}});
        RealMatrix scale = MatrixUtils.createRealMatrix(new double[][] {{9, -2}, {-2, 6}});
        Results results = Trials.run(
                Trials.plan()
                        .set(WishartPrior.DF, 4.0)
                        .set(WishartPrior.SCALE, rows(scale))
                        .set(WishartPrior.PRECISION, rows(m))
                        .set(WishartPrior.MEAN, rank == 0 ? PriorMatrix.Scalar.ZERO : rows(mean))
                        .set(Bayes.ITERATIONS, 100_000L),
                trial);

        RealMatrix x = Trials.design(trial);
        RealMatrix y = MatrixUtils.createRealMatrix(trial.grid().values());
        RealMatrix precision = x.transpose().multiply(x).add(m);
        RealMatrix alpha = y.transpose().multiply(x).add(mean.multiply(m)).multiply(MatrixUtils.inverse(precision));
        RealMatrix sigma = scale.add(y.transpose().multiply(y))
                .add(mean.multiply(m).multiply(mean.transpose()))
                .subtract(alpha.multiply(precision).multiply(alpha.transpose()))
                .scalarMultiply(1.0 / (24 + 4 - (3 - rank) - 2 - 1));
        for (int j = 0; j < 2; j++) {
            for (int k = 0; k < 3; k++) {
                Parameter coefficient = Trials.parameter(results, "coefficient", "V" + (j + 1), TERMS.get(k));
                assertMean(coefficient, alpha.getEntry(j, k));
                double variance =
                        sigma.getEntry(j, j) * MatrixUtils.inverse(precision).getEntry(k, k);
                assertThat(coefficient.se()).isCloseTo(Math.sqrt(variance), withinPercentage(1.5));
            }
            for (int t = 0; t < 2; t++) {
                assertMean(Trials.parameter(results, "covariance", "V" + (j + 1), "V" + (t + 1)), sigma.getEntry(j, t));
            }
        }
    }

    /** Jeffreys' prior ignores the order of visits. Reversed, dropout becomes gaps, but the posterior is the same. */
    @ParameterizedTest
    @EnumSource(names = {"MDA", "FDA"})
    void gapsGiveThePosteriorThatIsExactWhenTheVisitsAreReversed(SamplerKind sampler) {
        Trial monotone = Trials.simulate(2, 70, 3, 2, 0.25, 0);
        Arrays.fill(monotone.grid().values()[5], Double.NaN);
        double[][] reversed = Arrays.stream(monotone.grid().values())
                .map(y -> new double[] {y[2], y[1], y[0]})
                .toArray(double[][]::new);
        Results exact = Trials.run(Trials.plan().set(Bayes.ITERATIONS, 400_000L), monotone);
        Results augmented = Trials.run(
                Trials.plan().set(Bayes.ITERATIONS, 100_000L).set(InferenceKeys.SAMPLER, sampler),
                Trials.of(reversed, 2, monotone.covariates().get(0)));
        UnaryOperator<String> reverse = name -> name.equals("V1") ? "V3" : name.equals("V3") ? "V1" : name;
        for (Parameter expected : exact.parameters()) {
            if (Set.of("coefficient", "covariance").contains(expected.name())) {
                String[] index = expected.index().stream().map(reverse).toArray(String[]::new);
                assertMean(Trials.parameter(augmented, expected.name(), index), expected.estimate());
            }
        }
        Estimate expected = Trials.difference(exact, "MAR", "V3");
        assertThat(Trials.difference(augmented, "MAR", "V1").estimate())
                .isCloseTo(expected.estimate(), within(4.5 * Math.sqrt(2) * expected.mcse()));
    }

    @Test
    void unitsAndOffsetsChangeNoConclusion() {
        Trial trial = Trials.simulate(4, 80, 4, 2, 0.1, 0.1);
        double[][] y = Arrays.stream(trial.grid().values())
                .map(row -> Arrays.stream(row).map(value -> 1e3 + 1e-6 * value).toArray())
                .toArray(double[][]::new);
        double[] base =
                Arrays.stream(Trials.base(trial)).map(value -> value + 1e9).toArray();
        Estimate plain = Trials.difference(Trials.run(Trials.plan(), trial), "MAR", "V4");
        Estimate moved = Trials.difference(
                Trials.run(Trials.plan(), Trials.of(y, 2, new Covariate.Numeric("BASE", base))), "MAR", "V4");
        assertThat(moved.estimate() * 1e6).isCloseTo(plain.estimate(), within(1e-5));
        assertThat(moved.se() * 1e6).isCloseTo(plain.se(), within(1e-5));
    }

    @Test
    void aShortChainWarnsAndADefaultOneDoesNot() {
        Trial trial = Trials.simulate(5, 100, 5, 2, 0.1, 0.15);
        assertThat(Trials.run(Trials.plan().imputations(20), trial).warnings()).isEmpty();
        assertThat(Trials.run(
                                Trials.plan()
                                        .imputations(20)
                                        .set(Bayes.THIN, 1)
                                        .set(Bayes.BURN_IN, 0)
                                        .set(Bayes.ITERATIONS, 40L),
                                trial)
                        .warnings())
                .anyMatch(warning -> warning.message().contains("R-hat"))
                .anyMatch(warning -> warning.message().contains("effective sample size"));
    }

    @Test
    void tooFewCompleteCasesAreWarnedOf() {
        Trial trial = Trials.simulate(6, 900, 3, 2, 0, 0);
        IntStream.range(2, 900).forEach(i -> trial.grid().values()[i][i % 3] = Double.NaN);
        PlanBuilder plan = Trials.plan().imputations(2).set(Bayes.BURN_IN, 0).set(Bayes.ITERATIONS, 100L);
        assertThat(Trials.run(plan, trial).warnings())
                .anyMatch(warning -> warning.message().contains("Only 2 subjects"));
        assertThat(Trials.run(plan.set(WishartPrior.DF, 4.0).set(WishartPrior.SCALE, new PriorMatrix.Scalar(1)), trial)
                        .warnings())
                .noneMatch(warning -> warning.code() == Warning.Code.MODEL);
    }
}
