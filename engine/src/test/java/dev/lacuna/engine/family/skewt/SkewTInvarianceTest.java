package dev.lacuna.engine.family.skewt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.Invariance;
import dev.lacuna.engine.Trials;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Eight subjects and three visits, with dropout and gaps, under a proper prior. */
class SkewTInvarianceTest {
    private static final int P = 3;
    private static final int DF = 4;
    private static final String[] SEEN = {"xxx", "xxx", "xxx", "xxx", "xx-", "x--", "x-x", "-xx"};
    private static final double[] COMMON = {0.9, -0.4, 3, 1.2, -2.5, 0.1, 1.8, -1.1};
    private static final NuPrior NU_PRIOR = new NuPrior(P);

    record Variant(boolean skewed, boolean heavy, boolean halfT, boolean common, boolean full) {}

    static Stream<Variant> variants() {
        return Stream.of(
                new Variant(false, true, true, false, false),
                new Variant(true, false, true, false, false),
                new Variant(true, true, true, false, false),
                new Variant(true, true, false, true, true));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void everyFamilyLeavesThePosteriorUnchanged(Variant variant) {
        assertThat(Invariance.largestZ(6000, 8, random -> start(variant, RegressionStep::new, random)))
                .isLessThan(Invariance.LIMIT);
    }

    @Test
    void withThePrintedExponentItFails() {
        SkewTChain.Steps printed = (model, draw, data, rng) -> new RegressionStep(model, draw, data, rng) {
            @Override
            double weightExponent() {
                return super.weightExponent() + 0.5;
            }
        };
        assertThat(Invariance.largestZ(
                        6000, 8, random -> start(new Variant(true, true, true, false, false), printed, random)))
                .isGreaterThan(Invariance.LIMIT);
    }

    private static double gamma(double shape, double rate, Random random) {
        return new GammaDistribution(RandomGeneratorFactory.createRandomGenerator(random), shape, 1 / rate).sample();
    }

    /** D(nu) is exponential, truncated at the largest nu. */
    private static double nu(Random random) {
        double distance = NU_PRIOR.distance(NuPrior.LARGEST) - Math.log(random.nextDouble()) / NU_PRIOR.rate();
        double least = 2 + 1e-9;
        return distance > NU_PRIOR.distance(least)
                ? least
                : new BrentSolver(1e-12).solve(1000, nu -> NU_PRIOR.distance(nu) - distance, least, NuPrior.LARGEST);
    }

    private static Invariance.Start start(Variant variant, SkewTChain.Steps steps, Random random) {
        double[] sds = DoubleStream.generate(() -> variant.halfT ? Math.sqrt(4 * gamma(0.5, 1, random)) : 1)
                .limit(P)
                .toArray();
        RealMatrix l = MatrixUtils.createRealDiagonalMatrix(sds)
                .multiply(Invariance.cholesky(Invariance.inverseWishart(random, P, DF)));
        // The skewness prior is so heavy that one draw in a hundred would make Sigma singular to rounding error.
        RealVector b = Invariance.normals(random, P)
                .map(z -> variant.skewed ? z * Math.PI / 2 / Math.sqrt(gamma(0.25, 0.25, random)) : 0);
        if (b.getNorm() > 300 || Arrays.stream(sds).min().orElseThrow() < 1e-3) {
            return start(variant, steps, random);
        }
        RealVector psi = l.operate(b);
        RealVector intercepts = l.operate(Invariance.normals(random, P)).mapAdd(0.5);
        RealVector effects = l.operate(Invariance.normals(random, P)).mapAdd(0.5);
        double nu = variant.heavy ? nu(random) : Double.POSITIVE_INFINITY;
        var weights = new double[8];
        var skewing = new double[8];
        var u = new double[8][];
        var y = new double[8][P];
        for (int i = 0; i < 8; i++) {
            weights[i] = variant.heavy ? gamma(nu / 2, nu / 2, random) : 1;
            skewing[i] = variant.skewed ? Math.abs(random.nextGaussian()) / Math.sqrt(weights[i]) : 0;
            u[i] = intercepts
                    .combine(1, i % 2, effects)
                    .combine(1, skewing[i], psi)
                    .combine(1, 1 / Math.sqrt(weights[i]), l.operate(Invariance.normals(random, P)))
                    .toArray();
            for (int j = 0; j < P; j++) {
                y[i][j] = SEEN[i].charAt(j) == 'x' ? u[i][j] : Double.NaN;
            }
        }
        SkewT model = model(variant, y);
        var chain = new SkewTChain(model, Rng.of(random.nextLong(), Rng.Purpose.CHAIN, 0), steps);
        Invariance.setRoot(l, chain.draw.root());
        chain.draw.nu = nu;
        for (int j = 0; j < P; j++) {
            double centre = model.normal().visitCentres()[j];
            chain.draw.skewness[j] = psi.getEntry(j);
            chain.draw.normal.coefficients()[j][0] = intercepts.getEntry(j) + effects.getEntry(j) / 2 - centre;
            chain.draw.normal.coefficients()[j][1] = effects.getEntry(j);
            for (int r = 0; r < chain.data.columns.count(j); r++) {
                int i = chain.data.columns.subjects()[r];
                chain.data.columns.outcome(j)[r] = u[i][j] - centre;
                chain.data.weights[r] = weights[i];
                chain.data.skewing[r] = skewing[i];
            }
        }
        return new Invariance.Start(chain, () -> statistics(model, chain));
    }

    /** The flat prior on eta cannot be drawn from. But it is a location, so starting at 0 serves all else. */
    private static SkewT model(Variant variant, double[][] y) {
        Trial trial = Trials.of(y, 2, new Covariate.Numeric("COMMON", COMMON));
        LinearModel normal = LinearModel.of(
                trial, Design.of(trial, List.of(), variant.common ? List.of("COMMON") : List.of()), false);
        var stated = new WishartPrior(
                (double) DF,
                new PriorMatrix.Scalar(variant.halfT ? 0 : 1),
                new PriorMatrix.Scalar(1),
                new PriorMatrix.Scalar(0.5));
        return new SkewT(
                normal,
                variant.skewed,
                variant.heavy,
                Trials.prior(stated, P, normal.design()),
                variant.halfT ? 1 : 0,
                variant.full);
    }

    private static double[] statistics(SkewT model, SkewTChain chain) {
        List<Label> labels = SkewTChain.labels(model);
        var values = new double[labels.size()];
        chain.parameters(values);
        DoubleStream parameters = IntStream.range(0, values.length)
                .filter(k -> Set.of("coefficient", "precision", "skewness", "logNu")
                        .contains(labels.get(k).name()))
                .mapToDouble(k -> values[k]);
        DoubleStream latents = DoubleStream.of(
                model.heavy() ? Arrays.stream(chain.data.weights).average().orElseThrow() : chain.data.skewing[1],
                model.skewed() ? chain.data.skewing[0] : chain.data.weights[0]);
        return DoubleStream.concat(parameters, latents)
                .flatMap(value -> DoubleStream.of(Math.atan(value), Math.atan(value * value)))
                .toArray();
    }
}
