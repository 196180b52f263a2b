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
 * common effect. The coefficients are drawn by generalised least squares. Then R moves by Metropolis steps in Fisher's
 * z of its partial correlations, which are free of constraints and nearly independent.
 */
final class CommonEffectsStep implements ParameterStep {
    /** A common coefficient's prior SD is 10 for each SD of its column. */
    static final double STANDARDISED_PRECISION = 0.01;

    private static final int SWEEPS = 2;

    private final Probit model;
    private final ProbitState state;
    private final MonotoneColumns data;
    private final Rng rng;
    private final int p;
    private final double[][] latent;
    private final LeastSquares leastSquares;
    private final double[] beta;
    private final double[][][] correlation;
    private final double[][][] residualProducts;
    private final double[][] lower;
    private final double[][] partial;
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
        beta = new double[leastSquares.size()];
        correlation = new double[][][] {Matrices.triangle(p)};
        residualProducts = new double[p][][];
        Arrays.setAll(residualProducts, j -> Matrices.triangle(j + 1));
        lower = Matrices.triangle(p);
        partial = Matrices.triangle(p);
        walks = new RandomWalk[p][];
        for (int j = 0; j < p; j++) {
            double size = 2.4 / Math.sqrt(data.count(j) + 4.0);
            walks[j] = Stream.generate(() -> new RandomWalk(size)).limit(j).toArray(RandomWalk[]::new);
        }
    }

    @Override
    public double update(boolean tuning) {
        readCorrelation();
        drawCoefficients();
        sumResiduals();
        double current = logTarget();
        int accepted = 0;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int j = 1; j < p; j++) {
                for (int t = 0; t < j; t++) {
                    double before = partial[j][t];
                    double step = FastMath.tanh(walks[j][t].propose(rng));
                    setPartial(j, t, (before + step) / (1 + before * step));
                    double proposed = logTarget();
                    double logJacobians = logJacobianRatio(t, before, partial[j][t]);
                    if (walks[j][t].accepts(proposed - current + logJacobians, tuning, rng)) {
                        current = proposed;
                        accepted++;
                    } else {
                        setPartial(j, t, before);
                    }
                }
            }
        }
        return p == 1 ? 1 : accepted / (SWEEPS * p * (p - 1) / 2.0);
    }

    private void readCorrelation() {
        Matrices.covariance(state.root(), lower, correlation[0]);
        for (int j = 0; j < p; j++) {
            double left = 1;
            for (int t = 0; t <= j; t++) {

                partial[j][t] = lower[j][t] / Math.sqrt(left);
                left -= lower[j][t] * lower[j][t];
            }
        }
    }

    private void drawCoefficients() {
        int[] subjects = data.subjects();
        for (int j = 0; j < p; j++) {
            for (int r = 0; r < data.count(j); r++) {
                latent[subjects[r]][j] = data.outcome(j)[r];
            }
        }
        leastSquares.include(subjects);
        if (!leastSquares.factor(correlation)) {
            throw ProbitChain.strayed();
        }
        leastSquares.solve(beta, rng);
        state.normal.setCoefficients(model.design(), beta);
    }

    private void sumResiduals() {
        for (double[][] sums : residualProducts) {
            Matrices.clear(sums);
        }
        for (int index = 0; index < leastSquares.patterns().size(); index++) {
            Pattern pattern = leastSquares.patterns().get(index);
            pattern.addResidualProducts(beta, residualProducts[pattern.visits().length - 1]);
        }
        for (int j = p - 2; j >= 0; j--) {
            Matrices.addScaled(residualProducts[j], 1, residualProducts[j + 1]);
        }
    }

    /** Row j of R's Cholesky factor has unit length, and each partial correlation takes its share of what is left. */
    private void setPartial(int j, int t, double value) {
        partial[j][t] = value;
        double left = 1;
        for (int k = 0; k < j; k++) {
            lower[j][k] = partial[j][k] * Math.sqrt(left);
            left *= 1 - partial[j][k] * partial[j][k];
        }
        lower[j][j] = Math.sqrt(left);
        Matrices.invertLower(lower, state.root());
    }

    /** The Jacobian to Fisher's z is the product of (1 - partial^2)^((p - t) / 2) (Lewandowski et al. 2009). */
    private double logJacobianRatio(int t, double before, double after) {
        return (p - t) / 2.0 * FastMath.log((1 - after * after) / (1 - before * before));
    }

    private double logTarget() {
        double sum = model.prior().logCorrelation(state);
        for (int j = 0; j < p; j++) {
            double[] row = state.root()[j];
            sum += (data.count(j) + model.prior().conjugate().rank()) * FastMath.log(row[j]);
            sum -= Matrices.lowerQuadratic(residualProducts[j], row) / 2;
        }
        return sum;
    }
}
