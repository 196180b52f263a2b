package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.LogProduct;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Normal;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.random.TruncatedNormals;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The posterior along which {@link SkewnessMove} goes: psi changes, and the intercepts and Sigma with it, so that the
 * outcomes keep their mean and covariance. It is given d and the gaps, with W and d_psi integrated out. With v the
 * variance of a half-normal and m the mean of W, these stay as they are:
 *
 * <pre>
 * intercepts + m psi,    Omega = Sigma + v psi psi' = C C'
 * </pre>
 *
 * That is a shear, with Jacobian 1. A point is delta = inverse(C) psi. In coordinates whitened by C, Sigma is
 * I - v delta delta', so a subject's density needs only one inner product with delta. C is lower triangular, so this
 * holds for the visits up to any s_i, with that much of delta.
 */
final class Ridge {
    /** v. */
    static final double HALF_NORMAL_VARIANCE = 1 - 2 / Math.PI;

    private static final double HALF_NORMAL_MEAN = Math.sqrt(2 / Math.PI);

    private final SkewTDraw draw;
    private final Augmented data;
    private final CurrentPrior prior;
    private final int p;

    /** The prior has |Sigma| to minus half of this: n_w + p + 1 for Sigma itself, 1 for psi and r* for alpha. */
    private final double determinantPower;

    private final LogProduct product = new LogProduct();
    private final TruncatedNormals truncated;

    /** Omega. Like every matrix here, it is a lower triangle by visit and visit. */
    private final double[][] omega;

    /** C. */
    private final Cholesky omegaFactor;

    /** The inverse of C. */
    private final double[][] whitening;

    /** Work space: the inverse of the draw's T. */
    private final double[][] inverseRoot;

    /** m: the mean over subjects of E(W_i | d_i), weighted by d_i. */
    private double meanSkewing;

    /** By visit and row: c_i = inverse(C) (e_i - m psi), which is the same all along the ridge. */
    private final double[][] centred;

    /** By row: sqrt(d_i). */
    private final double[] rootWeights;

    /** Work space, by row: delta'c_i. */
    private final double[] along;

    /** Work space, by row: the SD of W_i before truncation. */
    private final double[] spreads;

    /** By visit: psi at the point last given to {@link #setPoint}. */
    private final double[] pointSkewness;

    /** By visit: that point's intercepts, less the draw's. */
    private final double[] pointShifts;

    /** That point's Sigma. */
    private final double[][] pointSigma;

    /** That point's T. */
    private final double[][] pointRoot;

    private final Cholesky sigmaFactor;

    Ridge(SkewT model, SkewTDraw draw, Augmented data, CurrentPrior prior, Rng rng) {
        this.draw = draw;
        this.data = data;
        this.prior = prior;
        p = model.visits();
        determinantPower = model.prior().df() + p + 2 + model.prior().rank();
        truncated = new TruncatedNormals(data.rows(), rng);
        omega = Matrices.triangle(p);
        omegaFactor = new Cholesky(p);
        whitening = Matrices.triangle(p);
        inverseRoot = Matrices.triangle(p);
        centred = new double[p][data.rows()];
        rootWeights = new double[data.rows()];
        along = new double[data.rows()];
        spreads = new double[data.rows()];
        pointSkewness = new double[p];
        pointShifts = new double[p];
        pointSigma = Matrices.triangle(p);
        pointRoot = Matrices.triangle(p);
        sigmaFactor = new Cholesky(p);
    }

    /** Makes this the ridge through the current draw, and writes the draw's own delta. The residuals must be set. */
    void layThroughDraw(double[] delta) {
        Matrices.covariance(draw.root(), inverseRoot, omega);
        Matrices.addOuter(omega, HALF_NORMAL_VARIANCE, draw.skewness, p);
        if (!omegaFactor.factor(omega, p)) {
            throw LinearModel.drifted();
        }
        omegaFactor.invertFactor(whitening);
        double rootSum = 0;
        double weightSum = 0;
        for (int r = 0; r < rootWeights.length; r++) {
            rootWeights[r] = Math.sqrt(data.weights[r]);
            rootSum += rootWeights[r];
            weightSum += data.weights[r];
        }
        meanSkewing = HALF_NORMAL_MEAN * rootSum / weightSum;
        for (int j = 0; j < p; j++) {
            int n = data.columns.count(j);
            delta[j] = Matrices.dot(whitening[j], draw.skewness, j + 1);
            Arrays.fill(centred[j], 0, n, -meanSkewing * delta[j]);
            Columns.addCombination(centred[j], whitening[j], data.residuals, j + 1, 0, n);
        }
    }

    /** The log posterior at delta, less a constant. */
    double logDensity(double[] delta) {
        boolean definite = setPoint(delta);
        return definite ? logPriorOfPoint(delta) + logLikelihood(delta) : Double.NEGATIVE_INFINITY;
    }

    /** Gives the draw the parameters at delta. The residuals are then out of date, and so is {@link #logDensity}. */
    void moveDrawTo(double[] delta) {
        boolean definite = setPoint(delta);
        if (!definite) {
            return;
        }
        for (int j = 0; j < p; j++) {
            draw.normal.coefficients()[j][SkewTDraw.INTERCEPT] += pointShifts[j];
            draw.skewness[j] = pointSkewness[j];
            System.arraycopy(pointRoot[j], 0, draw.root()[j], 0, j + 1);
        }
    }

    /** Sets the point's parameters, psi = C delta and Sigma = Omega - v psi psi'. False if that Sigma is singular. */
    private boolean setPoint(double[] delta) {
        for (int j = 0; j < p; j++) {
            pointSkewness[j] = Matrices.dot(omegaFactor.row(j), delta, j + 1);
            pointShifts[j] = meanSkewing * (draw.skewness[j] - pointSkewness[j]);
            for (int t = 0; t <= j; t++) {
                pointSigma[j][t] = omega[j][t] - HALF_NORMAL_VARIANCE * pointSkewness[j] * pointSkewness[t];
            }
        }
        if (!sigmaFactor.factor(pointSigma, p)) {
            return false;
        }
        sigmaFactor.invertFactor(pointRoot);
        return true;
    }

    /** The log of {@link CurrentPrior}'s density, in which |Sigma| = |Omega| (1 - v delta'delta). */
    private double logPriorOfPoint(double[] delta) {
        for (int j = 0; j < p; j++) {
            product.times(CurrentPrior.skewnessKernel(Matrices.dot(pointRoot[j], pointSkewness, j + 1)));
        }
        double logDeterminant = FastMath.log(1 - HALF_NORMAL_VARIANCE * Matrices.dot(delta, delta, p));
        return -0.75 * product.take() - (determinantPower * logDeterminant + prior.squares(pointRoot, pointShifts)) / 2;
    }

    /**
     * The skew-normal densities given d, less what does not depend on delta. Over a subject's visits:
     *
     * <pre>
     * inner = delta'(c_i + m delta),  the inner product with the whitened residuals
     * left  = 1 - v delta'delta,      the determinant of the whitened Sigma
     * whole = left + delta'delta,     that of the whitened Sigma + psi psi'
     *
     * log density = -log(whole) / 2 - d_i (m (delta'c_i + inner) - (1 - v) inner^2 / whole) / 2
     *               + log Phi(sqrt(d_i) inner / sqrt(left whole))
     * </pre>
     */
    private double logLikelihood(double[] delta) {
        Arrays.fill(along, 0);
        double squaredLength = 0;
        double sum = 0;
        for (int j = 0; j < p; j++) {
            // The rows from one to the other are those whose last visit is j.
            int from = data.columns.count(j + 1);
            int to = data.columns.count(j);
            Columns.addScaled(along, delta[j], centred[j], 0, to);
            squaredLength += delta[j] * delta[j];
            double left = 1 - HALF_NORMAL_VARIANCE * squaredLength;
            double whole = left + squaredLength;
            double slant = 1 / Math.sqrt(left * whole);
            double curvature = (1 - HALF_NORMAL_VARIANCE) / whole;
            double offset = meanSkewing * squaredLength;
            for (int r = from; r < to; r++) {
                double inner = along[r] + offset;
                sum -= data.weights[r] * (meanSkewing * (along[r] + inner) - curvature * inner * inner) / 2;
                product.times(Normal.cdf(rootWeights[r] * inner * slant));
            }
            if (to > from) {
                sum -= (to - from) * FastMath.log(whole) / 2;
            }
        }
        return sum + product.take();
    }

    /** W_i | delta, d_i, y_i ~ N(inner / whole, left / (whole d_i)) above 0, in the terms of {@link #logLikelihood}. */
    void drawSkewing(double[] delta) {
        Arrays.fill(along, 0);
        double squaredLength = 0;
        for (int j = 0; j < p; j++) {
            int from = data.columns.count(j + 1);
            int to = data.columns.count(j);
            Columns.addScaled(along, delta[j], centred[j], 0, to);
            squaredLength += delta[j] * delta[j];
            double left = 1 - HALF_NORMAL_VARIANCE * squaredLength;
            double whole = left + squaredLength;
            double sd = Math.sqrt(left / whole);
            double slant = sd / left;
            for (int r = from; r < to; r++) {
                double inner = along[r] + meanSkewing * squaredLength;
                spreads[r] = sd / rootWeights[r];
                truncated.lower[r] = -inner * rootWeights[r] * slant;
            }
        }
        // The bound is minus the mean over the SD.
        double[] standard = truncated.above(data.rows());
        for (int r = 0; r < standard.length; r++) {
            data.skewing[r] = spreads[r] * (standard[r] - truncated.lower[r]);
        }
    }
}
