package dev.lacuna.engine.family.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.Invariance;
import dev.lacuna.engine.Trials;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Twelve subjects and four visits. The dropout is drawn from the model, and one subject's third visit is a gap. */
class GrowthInvarianceTest {
    private static final int N = 12;
    private static final double[] SCORES = {0, 1, 1.5, 3};
    private static final double[] X = {0.3, -1, 2, 0.5, 1.2, -0.7, 0, 1, -1.5, 0.8, 1.6, -0.2};

    @ParameterizedTest
    @CsvSource({"true,true,4", "false,true,4", "true,false,2"})
    void theSamplerLeavesThePosteriorUnchanged(boolean stated, boolean free, int dropoutTerms) {
        assertThat(Invariance.largestZ(6000, 8, random -> start(stated, free, dropoutTerms, random)))
                .isLessThan(Invariance.LIMIT);
    }

    private static double chiSquare(int df, Random random) {
        return Math.pow(Invariance.normals(random, df).getNorm(), 2);
    }

    /** The paper's form of prior, or that of the default with every scale 1. */
    private static GrowthPrior prior(boolean stated) {
        if (stated) {
            return GrowthPrior.stated(
                    new StatedGrowthPrior(
                            0.5, 2, 1, List.of(0.2, -0.3), 1, 0.7, 0.5, 4, 2, List.of(-1.0, 0.25, 0.25, 0.5), 0.25),
                    2);
        }
        double[][] ones = {{1, 1}, {1, 1}};
        return new GrowthPrior(
                0,
                false,
                new double[2][2],
                ones,
                0,
                1,
                false,
                2,
                1,
                3,
                ones[0],
                true,
                new double[] {-1, 0, 0, 0},
                new double[] {4, 4, 4, 4});
    }

    private static Invariance.Start start(boolean stated, boolean free, int dropoutTerms, Random random) {
        GrowthPrior prior = prior(stated);
        double[] sds = DoubleStream.generate(() -> Math.sqrt(stated ? 2 : 2 * chiSquare(1, random)))
                .limit(2)
                .toArray();
        if (Math.min(sds[0], sds[1]) < 1e-4) {
            return start(stated, free, dropoutTerms, random);
        }
        RealMatrix l = MatrixUtils.createRealDiagonalMatrix(sds)
                .multiply(Invariance.cholesky(Invariance.inverseWishart(random, 2, (int) prior.covarianceDf())));
        RealVector mu = Invariance.normals(random, 2)
                .add(MatrixUtils.createRealVector(stated ? new double[] {0.2, -0.3} : new double[2]));
        RealVector gamma = stated
                ? l.operate(Invariance.normals(random, 2))
                        .mapMultiply(Math.sqrt(0.5))
                        .mapAdd(0.7)
                : Invariance.normals(random, 2);
        double[] variances =
                DoubleStream.generate(() -> 2 / chiSquare(4, random)).limit(4).toArray();
        var loadings = new double[4];
        var f = new double[4];
        for (int t = 0; t < 4; t++) {
            loadings[t] = SCORES[t]
                    + (free && t > 1 ? random.nextGaussian() / Math.sqrt(prior.loadingPrecision(variances[t])) : 0);
            f[t] = t < dropoutTerms ? prior.dropoutMeans()[t] + random.nextGaussian() / 2 : 0;
        }
        var eta = new double[N][];
        var y = new double[N][4];
        for (int i = 0; i < N; i++) {
            eta[i] = mu.combine(1, X[i], gamma)
                    .add(l.operate(Invariance.normals(random, 2)))
                    .toArray();
            Arrays.fill(y[i], Double.NaN);
            for (int t = 0; t < 4; t += i == 0 && t == 1 ? 2 : 1) {
                y[i][t] = eta[i][0] + loadings[t] * eta[i][1] + Math.sqrt(variances[t]) * random.nextGaussian();
                if (random.nextDouble()
                        < 1 / (1 + Math.exp(-f[0] - f[1] * y[i][t] - f[2] * eta[i][0] - f[3] * eta[i][1]))) {
                    break;
                }
            }
        }
        Trial trial = Trials.of(y, 1, new Covariate.Numeric("X", X));
        var model = new LatentGrowth(trial, Design.of(trial, List.of("X")), SCORES, free, dropoutTerms, prior);
        var chain = new GrowthChain(model, Rng.of(random.nextLong(), Rng.Purpose.CHAIN, 0));
        GrowthState state = chain.state;
        RealMatrix precision = MatrixUtils.inverse(l.multiply(l.transpose()), 0);
        for (int factor = 0; factor < 2; factor++) {
            state.coefficients[factor] = new double[] {mu.getEntry(factor), gamma.getEntry(factor)};
            System.arraycopy(precision.getRow(factor), 0, state.precision[factor], 0, factor + 1);
            for (int r = 0; r < N; r++) {
                state.eta[factor][r] = eta[state.order.subjects()[r]][factor];
            }
        }
        System.arraycopy(loadings, 0, state.loadings, 0, 4);
        System.arraycopy(variances, 0, state.residualVariances, 0, 4);
        System.arraycopy(f, 0, state.dropout, 0, 4);
        return new Invariance.Start(chain, () -> {
            var values = new double[GrowthParameters.labels(model).size()];
            chain.parameters(values);
            return Arrays.stream(values, free ? 2 : 4, values.length - 4)
                    .flatMap(v -> DoubleStream.of(Math.atan(v), Math.atan(v * v)))
                    .toArray();
        });
    }
}
