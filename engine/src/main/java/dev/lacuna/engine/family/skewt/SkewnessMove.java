package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.LogProduct;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.random.Normal;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.random.TruncatedNormals;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Moves psi with W integrated out, and the intercepts and Sigma with it so that the outcomes' mean and covariance stay
 * as they are. The data fix those two well and psi badly, while W pins psi down, so Gibbs steps alone crawl along this
 * ridge. The move is a shear, with Jacobian 1. It is given d and the gaps, and ends by drawing W again.
 *
 * <p>It works in coordinates that whiten Omega = Sigma + v psi psi', v being the variance of a half-normal. With delta
 * the whitened psi, Sigma = I - v delta delta', so a subject's density needs only one inner product with delta.
 */
final class SkewnessMove {
    private static final double MEAN = Math.sqrt(2 / Math.PI);
    private static final double VARIANCE = 1 - 2 / Math.PI;
    private static final int TURNS = 3;

    private final SkewTDraw draw;
    private final Augmented data;
    private final RegressionStep regression;
    private final Rng rng;
    private final int p;
    private final double determinantPower;
    private final RandomWalk nearby = new RandomWalk(0.2);
    private final RandomWalk alongDelta = new RandomWalk(0.2);
    private final LogProduct product = new LogProduct();
    private final double[][] omega;
    private final double[][] work;
    private final double[][] whitening;
    private final double[][] root;
    private final Cholesky omegaFactor;
    private final Cholesky sigmaFactor;
    private final double[][] whitened;
    private final double[] rootWeights;
    private final double[] along;
    private final double[] spreads;
    private final TruncatedNormals truncated;
    private final double[] delta;
    private final double[] proposal;
    private final double[] psi;
    private final double[] shifts;
    private double meanSkewing;
    private double current;

    SkewnessMove(SkewT model, SkewTDraw draw, Augmented data, RegressionStep regression, Rng rng) {
        this.draw = draw;
        this.data = data;
        this.regression = regression;
        this.rng = rng;
        p = model.visits();
        determinantPower = model.prior().df() + p + 2 + model.prior().rank();
        omega = Matrices.triangle(p);
        work = Matrices.triangle(p);
        whitening = Matrices.triangle(p);
        root = Matrices.triangle(p);
        omegaFactor = new Cholesky(p);
        sigmaFactor = new Cholesky(p);
        whitened = new double[p][data.rows()];
        rootWeights = new double[data.rows()];
        along = new double[data.rows()];
        spreads = new double[data.rows()];
        truncated = new TruncatedNormals(data.rows(), rng);
        delta = new double[p];
        proposal = new double[p];
        psi = new double[p];
        shifts = new double[p];
    }

    /** Returns the share of its proposals that were accepted. The residuals must be set, and are not afterwards. */
    double update(boolean tuning) {
        whiten();
        current = logPrior(delta) + logLikelihood(delta);
        if (!Double.isFinite(current)) {
            return 0;
        }
        int accepted = decide(proposeAlongDelta(), alongDelta, tuning) + decide(proposeNearby(), nearby, tuning);
        for (int turn = 0; turn < TURNS; turn++) {
            accepted += decide(proposeTurn(), nearby, false);
        }
        if (accepted > 0 && setParameters(delta)) {
            adopt();
        }
        drawSkewing();
        return accepted / (2.0 + TURNS);
    }

    private int decide(double logJacobian, RandomWalk walk, boolean tuning) {
        double proposed = logPrior(proposal);
        proposed += proposed == Double.NEGATIVE_INFINITY ? 0 : logLikelihood(proposal);
        if (!walk.accepts(proposed + logJacobian - current, tuning, rng)) {
            return 0;
        }
        System.arraycopy(proposal, 0, delta, 0, p);
        current = proposed;
        return 1;
    }

    private void whiten() {
        Matrices.covariance(draw.root(), work, omega);
        Matrices.addOuter(omega, VARIANCE, draw.skewness, p);
        if (!omegaFactor.factor(omega, p)) {
            throw LinearModel.drifted();
        }
        omegaFactor.invertFactor(whitening);
        double roots = 0;
        double weights = 0;
        for (int r = 0; r < rootWeights.length; r++) {
            rootWeights[r] = Math.sqrt(data.weights[r]);
            roots += rootWeights[r];
            weights += data.weights[r];
        }
        meanSkewing = MEAN * roots / weights;
        for (int j = 0; j < p; j++) {
            int n = data.columns.count(j);
            delta[j] = Matrices.dot(whitening[j], draw.skewness, j + 1);
            Arrays.fill(whitened[j], 0, n, -meanSkewing * delta[j]);
            Columns.addCombination(whitened[j], whitening[j], data.residuals, j + 1, 0, n);
        }
    }

    private double proposeNearby() {
        for (int j = 0; j < p; j++) {
            proposal[j] = delta[j] + nearby.propose(rng);
        }
        return 0;
    }

    /** A direction at random, at the same length. Where the data say little, this jumps between modes. */
    private double proposeTurn() {
        for (int j = 0; j < p; j++) {
            proposal[j] = rng.normal();
        }
        Matrices.scale(proposal, Math.sqrt(Matrices.dot(delta, delta, p) / Matrices.dot(proposal, proposal, p)), p);
        return 0;
    }

    /** A walk in the logit of v delta'delta, which nears 1 under strong skew. Returns the log Jacobian. */
    private double proposeAlongDelta() {
        double share = VARIANCE * Matrices.dot(delta, delta, p);
        double odds = FastMath.exp(alongDelta.propose(rng));
        double rest = 1 / (1 - share + share * odds);
        double stretch = Math.sqrt(odds * rest);
        for (int j = 0; j < p; j++) {
            proposal[j] = delta[j] * stretch;
        }
        return p * FastMath.log(stretch) + FastMath.log(rest);
    }

    /** Sets psi, the intercepts' shifts and Sigma's root for this delta. False if that Sigma is singular. */
    private boolean setParameters(double[] at) {
        for (int j = 0; j < p; j++) {
            psi[j] = Matrices.dot(omegaFactor.row(j), at, j + 1);
            shifts[j] = meanSkewing * (draw.skewness[j] - psi[j]);
            for (int t = 0; t <= j; t++) {
                work[j][t] = omega[j][t] - VARIANCE * psi[j] * psi[t];
            }
        }
        if (!sigmaFactor.factor(work, p)) {
            return false;
        }
        sigmaFactor.invertFactor(root);
        return true;
    }

    private double logPrior(double[] at) {
        if (!setParameters(at)) {
            return Double.NEGATIVE_INFINITY;
        }
        for (int j = 0; j < p; j++) {
            product.times(RegressionStep.skewnessKernel(Matrices.dot(root[j], psi, j + 1)));
        }
        double logDeterminant = FastMath.log(1 - VARIANCE * Matrices.dot(at, at, p));
        return -0.75 * product.take() - (determinantPower * logDeterminant + regression.priorSquares(root, shifts)) / 2;
    }

    /** The skew-normal densities given d, less what does not depend on delta. */
    private double logLikelihood(double[] at) {
        Arrays.fill(along, 0);
        double length = 0;
        double sum = 0;
        for (int j = 0; j < p; j++) {
            Columns.addScaled(along, at[j], whitened[j], 0, data.columns.count(j));
            length += at[j] * at[j];
            double left = 1 - VARIANCE * length;
            double whole = left + length;
            double slant = 1 / Math.sqrt(left * whole);
            double curvature = (1 - VARIANCE) / whole;
            double offset = meanSkewing * length;
            int from = data.columns.count(j + 1);
            int to = data.columns.count(j);
            for (int r = from; r < to; r++) {
                double inner = along[r] + offset;
                sum -= data.weights[r] * (meanSkewing * (along[r] + inner) - curvature * inner * inner) / 2;
                product.times(Normal.cdf(rootWeights[r] * inner * slant));
            }
            sum -= to == from ? 0 : (to - from) * FastMath.log(whole) / 2;
        }
        return sum + product.take();
    }

    private void adopt() {

        for (int j = 0; j < p; j++) {
            draw.normal.coefficients()[j][0] += shifts[j];
            draw.skewness[j] = psi[j];
            System.arraycopy(root[j], 0, draw.root()[j], 0, j + 1);
        }
    }

    private void drawSkewing() {
        Arrays.fill(along, 0);
        double length = 0;
        for (int j = 0; j < p; j++) {
            Columns.addScaled(along, delta[j], whitened[j], 0, data.columns.count(j));
            length += delta[j] * delta[j];
            double left = 1 - VARIANCE * length;
            double sd = Math.sqrt(left / (left + length));
            double slant = sd / left;
            for (int r = data.columns.count(j + 1); r < data.columns.count(j); r++) {
                spreads[r] = sd / rootWeights[r];
                truncated.lower[r] = -(along[r] + meanSkewing * length) * rootWeights[r] * slant;
            }
        }
        double[] draws = truncated.above(data.rows());
        for (int r = 0; r < draws.length; r++) {
            data.skewing[r] = spreads[r] * (draws[r] - truncated.lower[r]);
        }
    }
}
