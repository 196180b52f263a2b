package dev.lacuna.engine.fit;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.StandardErrors;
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

    private static final double LONGEST_STEP = 4;
    private static final double TOLERANCE = 1e-8;

    /** The information is nearly singular there, so rounding leaves the steps no shorter. */
    private static final double TOLERANCE_OF_LIMIT = 1e-4;

    /** By subject and term. */
    private final double[][] x;

    private final int width;

    /** By term. */
    private final double[] beta;

    /** inverse(I) U, by term. */
    private final double[] step;

    /** x'beta by subject. */
    private final double[] logits;
    /** p by subject. */
    private final double[] probabilities;

    /** By term: a copy of one subject's x, for {@link #variance} to overwrite. */
    private final double[] whitened;

    /** I, a lower triangle by term and term. */
    private final double[][] information;

    private final Cholesky factor;

    private enum Penalty {
        /** A finite maximum is reached in far fewer steps; under separation each step moves the logits by about 1. */
        NONE(30, 0),
        FIRTH(1000, 0),
        VANISHING(100, 1e-9);

        private final int mostSteps;
        /** The penalty is half of this times the sum of the squared logits. */
        private final double ridge;

        Penalty(int mostSteps, double ridge) {
            this.mostSteps = mostSteps;
            this.ridge = ridge;
        }
    }

    public LogisticFit(double[][] x) {
        this.x = x;
        width = x[0].length;
        beta = new double[width];
        step = new double[width];
        whitened = new double[width];
        logits = new double[x.length];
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

    /**
     * The same by a sandwich, after {@link #fit}: the sum of f (y - p)^2 (x'inverse(I) gradient)^2, f being the
     * {@link StandardErrors#factor} at the leverage h. Overwrites the gradient.
     */
    public double sandwich(double[] gradient, boolean[] y, StandardErrors errors) {
        factor.solve(gradient, width);
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double influence = ((y[i] ? 1 : 0) - probabilities[i]) * Matrices.dot(x[i], gradient, width);
            sum += errors.factor(leverage(i), x.length, width) * influence * influence;
        }
        return sum;
    }

    private double leverage(int i) {
        System.arraycopy(x[i], 0, whitened, 0, width);
        return probabilities[i] * (1 - probabilities[i]) * variance(whitened);
    }

    /** Maximum likelihood. False if there is no finite maximum. */
    public boolean fit(boolean[] y) {
        return newton(y, Penalty.NONE);
    }

    /** With Firth's penalty. False if it did not converge. */
    public boolean fitPenalised(boolean[] y) {
        return newton(y, Penalty.FIRTH);
    }

    /**
     * The limit of maximum likelihood under separation. A vanishing ridge on the logits stops those that would be infinite
     * near 18, and leaves the others as they are. What the data do not bound has a huge {@link #variance}.
     *
     * @return false if it did not converge
     */
    public boolean fitToLimit(boolean[] y) {
        return newton(y, Penalty.VANISHING);
    }

    private boolean newton(boolean[] y, Penalty penalty) {
        Arrays.fill(beta, 0);
        for (int steps = 0; steps < penalty.mostSteps; steps++) {
            setProbabilitiesAndInformation(penalty.ridge);
            if (!factor.factor(information, width)) {
                return false;
            }
            writeScore(y, penalty, step);
            factor.solve(step, width);
            double longest = longestMoveOfLogit();
            if (longest < TOLERANCE) {
                return true;
            }
            // Firth's curvature is left out of the step, and can be as large as the likelihood's.
            Matrices.addScaled(beta, Math.min(penalty == Penalty.FIRTH ? 0.5 : 1, LONGEST_STEP / longest), step, width);
            if (penalty == Penalty.VANISHING && longest < TOLERANCE_OF_LIMIT) {
                return true;
            }
        }
        return false;
    }

    private double longestMoveOfLogit() {
        double longest = 0;
        for (double[] row : x) {
            longest = Math.max(longest, Math.abs(Matrices.dot(row, step, width)));
        }
        return longest;
    }

    /**
     * Refits each group's intercept by maximum likelihood, the other coefficients being held: the FLIC of Puhr and
     * others (2017), by group. {@link #variance} is then that at the refitted probabilities.
     *
     * @param shifts gets what each group's logits gain, which is infinite if all or none of it responded
     * @return false if the information is singular
     */
    public boolean refitIntercepts(boolean[] y, int[] groupOf, double[] shifts) {
        for (int group = 0; group < shifts.length; group++) {
            shifts[group] = interceptShift(y, groupOf, group);
        }
        Matrices.clear(information);
        for (int i = 0; i < x.length; i++) {
            // A group with certain outcomes has no gradient. It keeps its penalised information, so that I has a
            // factor.
            double shift = Double.isFinite(shifts[groupOf[i]]) ? shifts[groupOf[i]] : 0;
            double p = expit(Matrices.dot(x[i], beta, width) + shift);
            Matrices.addOuter(information, p * (1 - p), x[i], width);
        }
        return factor.factor(information, width);
    }

    /** Solves sum of expit(x'beta + shift) = sum of y over a group, by Newton's method. */
    private double interceptShift(boolean[] y, int[] groupOf, int group) {
        int size = 0;
        int responders = 0;
        for (int i = 0; i < x.length; i++) {
            size += groupOf[i] == group ? 1 : 0;
            responders += groupOf[i] == group && y[i] ? 1 : 0;
        }
        if (responders == 0 || responders == size) {
            return responders == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double shift = 0;
        double change = 1;
        for (int steps = 0; steps < Penalty.FIRTH.mostSteps && Math.abs(change) >= TOLERANCE; steps++) {
            double score = responders;
            double slope = 0;
            for (int i = 0; i < x.length; i++) {
                if (groupOf[i] == group) {
                    double p = expit(Matrices.dot(x[i], beta, width) + shift);
                    score -= p;
                    slope += p * (1 - p);
                }
            }
            // A step of at most 1 cannot overshoot into a cycle.
            change = Math.max(-1, Math.min(1, score / slope));
            shift += change;
        }
        return shift;
    }

    private void setProbabilitiesAndInformation(double ridge) {
        Matrices.clear(information);
        for (int i = 0; i < x.length; i++) {
            logits[i] = Matrices.dot(x[i], beta, width);
            double p = expit(logits[i]);
            probabilities[i] = p;
            Matrices.addOuter(information, p * (1 - p) + ridge, x[i], width);
        }
    }

    private void writeScore(boolean[] y, Penalty penalty, double[] score) {
        Arrays.fill(score, 0);
        for (int i = 0; i < x.length; i++) {
            double p = probabilities[i];
            double residual = (y[i] ? 1 : 0) - p - penalty.ridge * logits[i];
            if (penalty == Penalty.FIRTH) {
                residual += leverage(i) * (0.5 - p);
            }
            Matrices.addScaled(score, residual, x[i], width);
        }
    }
}
