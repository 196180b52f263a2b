package dev.lacuna.engine.fit;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Logistic regression by Newton's method, by maximum likelihood or with Firth's (1993) penalty. With
 * p = expit(x'beta), and sums over subjects:
 *
 * <pre>
 * information  I = sum of p (1 - p) x x'
 * score        U = sum of (y - p) x
 * Firth's      U = sum of (y - p + h (1/2 - p)) x,    with the leverage h = p (1 - p) x'inverse(I) x
 * </pre>
 */
public final class LogisticFit {
    /** A finite maximum is reached in far fewer steps; under separation each step moves the logits by about 1. */
    private static final int MOST_STEPS = 30;

    private static final int MOST_PENALISED_STEPS = 1000;
    private static final double LONGEST_STEP = 4;
    private static final double TOLERANCE = 1e-8;

    /** By subject and term. */
    private final double[][] x;

    private final int width;

    /** By term. */
    private final double[] beta;

    /** inverse(I) U, by term. */
    private final double[] step;

    /** p by subject. */
    private final double[] probabilities;

    /** By term: a copy of one subject's x, for {@link #variance} to overwrite. */
    private final double[] whitened;

    /** I, a lower triangle by term and term. */
    private final double[][] information;

    private final Cholesky factor;

    public LogisticFit(double[][] x) {
        this.x = x;
        width = x[0].length;
        beta = new double[width];
        step = new double[width];
        whitened = new double[width];
        probabilities = new double[x.length];
        information = Matrices.triangle(width);
        factor = new Cholesky(width);
    }

    public static double expit(double logit) {
        return 1 / (1 + FastMath.exp(-logit));
    }

    public double[] coefficients() {
        return beta;
    }

    /** The variance of gradient'beta. Overwrites the gradient. */
    public double variance(double[] gradient) {
        factor.solveLower(gradient, width);
        return Matrices.dot(gradient, gradient, width);
    }

    /** False if there is no finite maximum. */
    public boolean fit(boolean[] y, boolean penalised) {
        Arrays.fill(beta, 0);
        int mostSteps = penalised ? MOST_PENALISED_STEPS : MOST_STEPS;
        for (int steps = 0; steps < mostSteps; steps++) {
            setProbabilitiesAndInformation();
            if (!factor.factor(information, width)) {
                return false;
            }
            writeScore(y, penalised, step);
            factor.solve(step, width);
            double longest = 0;
            for (double[] row : x) {
                longest = Math.max(longest, Math.abs(Matrices.dot(row, step, width)));
            }
            if (longest < TOLERANCE) {
                return true;
            }
            // The penalty's curvature is left out of the step, and can be as large as the likelihood's.
            Matrices.addScaled(beta, Math.min(penalised ? 0.5 : 1, LONGEST_STEP / longest), step, width);
        }
        return false;
    }

    private void setProbabilitiesAndInformation() {
        Matrices.clear(information);
        for (int i = 0; i < x.length; i++) {
            double p = expit(Matrices.dot(x[i], beta, width));
            probabilities[i] = p;
            Matrices.addOuter(information, p * (1 - p), x[i], width);
        }
    }

    private void writeScore(boolean[] y, boolean penalised, double[] score) {
        Arrays.fill(score, 0);
        for (int i = 0; i < x.length; i++) {
            double p = probabilities[i];
            double residual = (y[i] ? 1 : 0) - p;
            if (penalised) {
                System.arraycopy(x[i], 0, whitened, 0, width);
                double leverage = p * (1 - p) * variance(whitened);
                residual += leverage * (0.5 - p);
            }
            Matrices.addScaled(score, residual, x[i], width);
        }
    }
}
