package dev.lacuna.engine.family.probit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.Invariance;
import dev.lacuna.engine.Trials;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.SamplerKind;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Ten subjects and three visits, with dropout, a gap and a subject never seen. */
class ProbitInvarianceTest {
    private static final int P = 3;
    private static final int DF = 4;
    private static final String[] SEEN = {"xxx", "xxx", "xxx", "xxx", "xxx", "xx-", "xx-", "x--", "x-x", "---"};
    private static final double[] BASE = {0.5, 1.5, -1, 0.2, 2, 1, -0.4, 0.8, 1.1, 0};
    private static final double[] COMMON = {9, -4, 30, 12, -25, 1, 18, -11, 6, 20};

    /**
     * The coefficients have precision 1 about {@code mean}. Where the sampler is told that a prior is flat, the factor
     * g bounds it: the arm's coefficients are independent N(0, 1), and the cut-points uniform below 3.
     */
    record Variant(SamplerKind sampler, int categories, double mean, double power, boolean flat, boolean common) {}

    static Stream<Variant> variants() {
        return Stream.of(
                new Variant(SamplerKind.MDA, 2, 0, 0, false, false),
                new Variant(SamplerKind.FDA, 4, 0, 0, false, false),
                new Variant(SamplerKind.JOINT, 2, 0.5, 1, false, false),
                new Variant(SamplerKind.JOINT, 4, 0, 0, true, false),
                new Variant(SamplerKind.SEQUENTIAL, 4, 0.5, 1, false, false),
                new Variant(SamplerKind.SEQUENTIAL, 2, 0, 0, true, false),
                new Variant(SamplerKind.MARGINAL, 4, 0, 1, false, false),
                new Variant(SamplerKind.MDA, 2, 0, 0, false, true),
                new Variant(SamplerKind.MDA, 4, 0.5, 1, false, true));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void everySamplerLeavesThePosteriorUnchanged(Variant variant) {
        assertThat(Invariance.largestZ(5000, 8, random -> start(variant, true, random)))
                .isLessThan(Invariance.LIMIT);
    }

    @ParameterizedTest
    @EnumSource(names = {"JOINT", "SEQUENTIAL", "MARGINAL"})
    void withoutTheAcceptanceStepTheOrdinalSamplerFails(SamplerKind sampler) {
        var variant = new Variant(sampler, 5, 0, 0, false, false);
        assertThat(Invariance.largestZ(5000, 8, random -> start(variant, false, random)))
                .isGreaterThan(2 * Invariance.LIMIT);
    }

    private static RealMatrix correlation(double power, Random random) {
        while (true) {
            RealMatrix s = Invariance.inverseWishart(random, P, DF);
            RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, P)
                    .mapToDouble(j -> 1 / Math.sqrt(s.getEntry(j, j)))
                    .toArray());
            RealMatrix l = Invariance.cholesky(scale.multiply(s).multiply(scale));
            if (random.nextDouble() < Math.pow(l.getEntry(1, 1) * l.getEntry(2, 2), 2 * power)) {
                return l;
            }
        }
    }

    private static Invariance.Start start(Variant variant, boolean withAcceptance, Random random) {
        RealMatrix l = correlation(variant.power, random);
        RealMatrix a = MatrixUtils.createRealMatrix(P, 3);
        for (int k = 0; k < 3; k++) {
            RealVector z = Invariance.normals(random, P);
            a.setColumnVector(k, variant.flat && k == 2 ? z : l.operate(z).mapAdd(variant.mean));
        }
        double sd = Math.sqrt(StatUtils.variance(COMMON));
        double eta = variant.common ? 10 / sd * random.nextGaussian() : 0;
        var cutpoints = new double[P][];
        Arrays.setAll(
                cutpoints,
                j -> DoubleStream.concat(
                                DoubleStream.of(0),
                                DoubleStream.generate(() -> variant.flat
                                                ? 3 * random.nextDouble()
                                                : Math.abs(random.nextGaussian()))
                                        .limit(variant.categories - 2))
                        .sorted()
                        .toArray());
        var z = new double[10][];
        var y = new double[10][P];
        for (int i = 0; i < 10; i++) {
            RealVector mean = a.operate(MatrixUtils.createRealVector(new double[] {1, BASE[i], i % 2}));
            z[i] = mean.mapAdd(eta * COMMON[i])
                    .add(l.operate(Invariance.normals(random, P)))
                    .toArray();
            for (int j = 0; j < P; j++) {
                y[i][j] = SEEN[i].charAt(j) == 'x' ? -1 - Arrays.binarySearch(cutpoints[j], z[i][j]) : Double.NaN;
            }
        }
        Probit model = model(variant, withAcceptance, y);
        var chain = new ProbitChain(model, Rng.of(random.nextLong(), Rng.Purpose.CHAIN, 0));
        Invariance.setRoot(l, chain.state.root());
        for (int j = 0; j < P; j++) {
            double[] centred = Arrays.copyOf(
                    a.getRowVector(j).append(eta).toArray(), model.design().width());
            centred[0] += Matrices.dot(centred, model.design().centres(), centred.length);
            chain.state.coefficients()[j] = centred;
            System.arraycopy(cutpoints[j], 0, chain.state.cutpoints[j], 1, cutpoints[j].length);
            for (int r = 0; r < chain.data.count(j); r++) {
                chain.data.outcome(j)[r] = z[chain.data.subjects()[r]][j];
            }
        }
        return new Invariance.Start(chain, () -> statistics(model, chain));
    }

    private static Probit model(Variant variant, boolean withAcceptance, double[][] y) {
        Trial trial = Trials.of(y, 2, new Covariate.Numeric("BASE", BASE), new Covariate.Numeric("COMMON", COMMON));
        List<String> levels = List.of("a", "b", "c", "d", "e").subList(0, variant.categories);
        Design design = Design.of(trial, List.of("BASE"), variant.common ? List.of("COMMON") : List.of());
        var stated = new WishartPrior(
                (double) DF,
                new PriorMatrix.Scalar(0),
                new PriorMatrix.Vector(List.of(1.0, 1.0, variant.flat ? 0.0 : 1.0)),
                new PriorMatrix.Scalar(variant.mean));
        var prior = new ProbitPrior(Trials.prior(stated, P, design), design, 1, variant.power) {
            @Override
            double logFactor(ProbitState state) {
                double squares = Arrays.stream(state.coefficients())
                        .mapToDouble(row -> row[2] * row[2])
                        .sum();
                return super.logFactor(state) - (variant.flat ? squares / 2 : 0);
            }

            @Override
            double logCutpoint(double cutpoint) {
                return !variant.flat ? super.logCutpoint(cutpoint) : cutpoint < 3 ? 0 : Double.NEGATIVE_INFINITY;
            }

            @Override
            double logWeight(ProbitState state, double logScales) {
                return withAcceptance ? super.logWeight(state, logScales) : 0;
            }
        };
        return new Probit(trial.withOutcome(OutcomeGrid.of("Y", y, levels)), design, prior, variant.sampler);
    }

    /** Each parameter and the size of each, with one latent value from each visit. */
    private static double[] statistics(Probit model, ProbitChain chain) {
        List<Label> labels = ProbitChain.labels(model);
        var values = new double[labels.size()];
        chain.parameters(values);
        return DoubleStream.concat(
                        Arrays.stream(values, 0, labels.indexOf(Label.acceptance("correlation"))),
                        IntStream.range(0, P).mapToDouble(j -> chain.data.outcome(j)[0]))
                .flatMap(value -> DoubleStream.of(Math.atan(value), Math.atan(value * value)))
                .toArray();
    }
}
