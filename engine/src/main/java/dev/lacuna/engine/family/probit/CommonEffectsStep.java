package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.sequential.MonotoneColumns;
import dev.lacuna.engine.fit.reml.LeastSquares;
import dev.lacuna.engine.fit.reml.Pattern;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * For a model with common or time-varying covariates, where expansion fails: a scale for each visit would undo the
 * common effect. This step is ours, under the prior of Tang (2025, eq. 17). The coefficients are drawn by generalised
 * least squares. Then R moves by Metropolis steps in Fisher's z of its {@link PartialCorrelations}, which are free of
 * constraints and nearly independent.
 */
final class CommonEffectsStep implements ParameterStep {
    /** A common coefficient's prior SD is 10 for each SD of its column. */
    private static final double STANDARDISED_PRECISION = 0.01;

    private static final int SWEEPS = 2;

    private final Probit model;
    private final ProbitState state;
    private final MonotoneColumns data;
    private final Rng rng;
    private final int p;

    /** z by subject and visit, and NaN after dropout. It is the outcome that {@code leastSquares} reads. */
    private final double[][] latent;

    private final LeastSquares leastSquares;

    /** b: A and the common effects together, placed as {@link Design#coefficient} says. */
    private final double[] coefficients;

    /** R as the one covariance group of {@code leastSquares}: a lower triangle by visit and visit. */
    private final double[][][] correlation;

    /** R's Cholesky factor, likewise. */
    private final double[][] lower;

    /** S_j by visit: a lower triangle of the sum of e e' over the real and imaginary subjects still in, e = z - X b. */
    private final double[][][] residualProducts;

    private final PartialCorrelations partials;

    /** By visit and earlier visit. */
    private final RandomWalk[][] walks;

    CommonEffectsStep(Probit model, ProbitState state, MonotoneColumns data, Rng rng) {
        this.model = model;
        this.state = state;
        this.data = data;
        this.rng = rng;
        p = model.visits();
        Design design = model.design();
        int[] held = model.held();
        latent = new double[held.length][p];
        for (int i = 0; i < held.length; i++) {
            Arrays.fill(latent[i], held[i], p, Double.NaN);
        }
        // The latent values start at 0, so least squares takes no centre from them.
        leastSquares = new LeastSquares(model.trial().withOutcome(new Measured("latent", latent)), design, false);
        model.prior()
                .conjugate()
                .imaginarySubjects(design.centres(), new double[p])
                .forEach(leastSquares::addImaginary);
        for (int k = design.perVisit(); k < design.width(); k++) {
            leastSquares.addPriorPrecision(design.coefficient(0, k), STANDARDISED_PRECISION * design.variance(k));
        }
        coefficients = new double[leastSquares.size()];
        correlation = new double[][][] {Matrices.triangle(p)};
        residualProducts = new double[p][][];
        Arrays.setAll(residualProducts, j -> Matrices.triangle(j + 1));
        lower = Matrices.triangle(p);
        partials = new PartialCorrelations(p);
        walks = new RandomWalk[p][];
        for (int j = 0; j < p; j++) {
            // Fisher's z has an SD near 1 / sqrt(n), and the best step in one dimension is 2.4 SDs.
            double size = 2.4 / Math.sqrt(data.count(j) + 4.0);
            walks[j] = Stream.generate(() -> new RandomWalk(size)).limit(j).toArray(RandomWalk[]::new);
        }
    }

    @Override
    public double update(boolean tuning) {
        drawCoefficients();
        sumResiduals();
        return moveCorrelation(tuning);
    }

    /**
     * b | R, z ~ N(Phi X'inverse(V) z, Phi), where V is the covariance of z, and inverse(Phi) is X'inverse(V) X plus
     * the common effects' prior precision. X and z include the imaginary subjects, who are the prior of A.
     */
    private void drawCoefficients() {
        int[] subjects = data.subjects();
        for (int j = 0; j < p; j++) {
            for (int r = 0; r < data.count(j); r++) {
                latent[subjects[r]][j] = data.outcome(j)[r];
            }
        }
        leastSquares.include(subjects);
        Matrices.covariance(state.root(), lower, correlation[0]);
        if (!leastSquares.factor(correlation)) {
            throw ProbitChain.strayed();
        }
        leastSquares.solve(coefficients, rng);
        state.normal.setCoefficients(model.design(), coefficients);
    }

    private void sumResiduals() {
        for (double[][] sums : residualProducts) {
            Matrices.clear(sums);
        }
        for (int index = 0; index < leastSquares.patterns().size(); index++) {
            Pattern pattern = leastSquares.patterns().get(index);
            pattern.addResidualProducts(coefficients, residualProducts[pattern.lastVisit()]);
        }
        for (int j = p - 2; j >= 0; j--) {
            Matrices.addScaled(residualProducts[j], 1, residualProducts[j + 1]);
        }
    }

    /** A random walk in each atanh(rho_jt). Returns the share of proposals that were accepted. */
    private double moveCorrelation(boolean tuning) {
        partials.read(state.root());
        double logCurrent = logConditional();
        int accepted = 0;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int j = 1; j < p; j++) {
                for (int t = 0; t < j; t++) {
                    double before = partials.get(j, t);
                    // tanh(atanh(before) + step), by the addition formula.
                    double tanhStep = FastMath.tanh(walks[j][t].propose(rng));
                    double after = (before + tanhStep) / (1 + before * tanhStep);
                    moveTo(j, t, after);
                    double logProposed = logConditional();
                    double logRatio = logProposed - logCurrent + partials.logJacobianRatio(t, before, after);
                    if (walks[j][t].accepts(logRatio, tuning, rng)) {
                        logCurrent = logProposed;
                        accepted++;
                    } else {
                        moveTo(j, t, before);
                    }
                }
            }
        }
        return p == 1 ? 1 : accepted / (SWEEPS * p * (p - 1) / 2.0);
    }

    private void moveTo(int j, int t, double partialCorrelation) {
        partials.set(j, t, partialCorrelation);
        partials.write(state.root());
    }

    /** log p(R | b, z) = log p(R) + sum over j of [(n_j + r) log T_jj - T_j' S_j T_j / 2], T_j being row j of T. */
    private double logConditional() {
        double sum = model.prior().logCorrelation(state);
        for (int j = 0; j < p; j++) {
            double[] row = state.root()[j];
            sum += (data.count(j) + model.prior().conjugate().rank()) * FastMath.log(row[j]);
            sum -= Matrices.lowerQuadratic(residualProducts[j], row) / 2;
        }
        return sum;
    }
}
