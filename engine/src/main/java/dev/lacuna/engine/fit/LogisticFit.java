package dev.lacuna.engine.fit;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** Logistic regression by Newton's method, by maximum likelihood or with Firth's (1993) penalty. */
public final class LogisticFit {
    /** A finite maximum is reached in far fewer steps; under separation each step moves the logits by about 1. */
    private static final int MOST_STEPS = 30;

    private static final int MOST_PENALISED_STEPS = 1000;
    private static final double LONGEST_STEP = 4;
    private static final double TOLERANCE = 1e-8;

    private final double[][] x;
    private final int width;
    private final double[] beta;
    private final double[] step;
    private final double[] probabilities;
    private final double[] whitened;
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
        for (int steps = penalised ? MOST_PENALISED_STEPS : MOST_STEPS; steps > 0; steps--) {
            if (!factorInformation()) {
                return false;
            }
            score(y, penalised);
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

    private boolean factorInformation() {
        Matrices.clear(information);
        for (int i = 0; i < x.length; i++) {
            double p = expit(Matrices.dot(x[i], beta, width));
            probabilities[i] = p;
            Matrices.addOuter(information, p * (1 - p), x[i], width);
        }
        return factor.factor(information, width);
    }

    /** Firth's score adds h (1/2 - p) to each residual, h being the leverage. */
    private void score(boolean[] y, boolean penalised) {
        Arrays.fill(step, 0);
        for (int i = 0; i < x.length; i++) {
            double p = probabilities[i];
            double residual = (y[i] ? 1 : 0) - p;
            if (penalised) {
                System.arraycopy(x[i], 0, whitened, 0, width);
                residual += p * (1 - p) * variance(whitened) * (0.5 - p);
            }
            Matrices.addScaled(step, residual, x[i], width);
        }
    }
}
