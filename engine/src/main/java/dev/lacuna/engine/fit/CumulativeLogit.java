package dev.lacuna.engine.fit;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Proportional odds by Newton's method: P(y <= k) = expit(c_k - x'beta), with c_0 = 0 since x has an intercept. Empty
 * categories are left out, which changes no estimate.
 */
public final class CumulativeLogit {
    /** A finite maximum is reached in far fewer steps; under separation each step moves the logits by about 1. */
    private static final int MOST_STEPS = 30;

    private static final double LONGEST_STEP = 4;
    private static final double TOLERANCE = 1e-8;

    private final double[][] x;
    private final int width;
    private final double[] weights;
    private final double[] counts;
    private final int[] ranks;
    private final double[] theta;
    private final double[] step;

    private final double[] score;
    private final double[][] information;
    private final Cholesky factor;
    private int used;

    public CumulativeLogit(double[][] x, int categories) {
        this(x, DoubleStream.generate(() -> 1).limit(x.length).toArray(), categories);
    }

    public CumulativeLogit(double[][] x, double[] weights, int categories) {
        this.x = x;
        this.weights = weights;
        width = x[0].length;
        counts = new double[categories];
        ranks = new int[categories];
        int most = width + categories - 2;
        theta = new double[most];
        step = new double[most];

        score = new double[most];
        information = Matrices.triangle(most);
        factor = new Cholesky(most);
    }

    /** False if there is no finite maximum. */
    public boolean fit(int[] y) {
        start(y);
        int size = size();
        for (int steps = 0; used > 1 && steps < MOST_STEPS; steps++) {
            Matrices.clear(information);
            Arrays.fill(step, 0);
            for (int i = 0; i < x.length; i++) {
                add(x[i], ranks[y[i]], weights[i]);
            }
            if (!factor.factor(information, size)) {
                return false;
            }
            factor.solve(step, size);
            double longest = longestMove();
            if (longest < TOLERANCE) {
                return true;
            }
            Matrices.addScaled(theta, orderedLength(Math.min(1, LONGEST_STEP / longest)), step, size);
        }
        return false;
    }

    public double estimate(double[] contrast) {
        return Matrices.dot(contrast, theta, width);
    }

    /** From the observed information. */
    public double variance(double[] contrast) {
        Arrays.fill(score, 0);
        System.arraycopy(contrast, 0, score, 0, width);
        factor.solveLower(score, size());
        return Matrices.dot(score, score, size());
    }

    private int size() {
        return width + used - 2;
    }

    /** At the fit without covariates. */
    private void start(int[] y) {
        Arrays.fill(counts, 0);
        Arrays.fill(theta, 0);
        double total = 0;
        int top = 0;
        for (int i = 0; i < x.length; i++) {
            counts[y[i]] += weights[i];
            total += weights[i];
            top = Math.max(top, y[i]);
        }
        used = 0;
        double below = 0;
        for (int k = 0; k < counts.length; k++) {
            below += counts[k];
            if (counts[k] > 0 && k < top) {
                double logit = FastMath.log(below / (total - below));
                theta[used == 0 ? 0 : width + used - 1] = used == 0 ? -logit : logit + theta[0];
            }
            ranks[k] = used;
            used += counts[k] > 0 ? 1 : 0;
        }
    }

    private double cutpoint(double[] parameters, int k) {
        return k == 0 ? 0 : parameters[width + k - 1];
    }

    /** A subject's probability is F(a) - F(b). Adds its score to {@code step}, and its observed information. */
    private void add(double[] row, int k, double weight) {
        double eta = Matrices.dot(row, theta, width);
        double a = k == used - 1 ? 1 : LogisticFit.expit(cutpoint(theta, k) - eta);
        double b = k == 0 ? 0 : LogisticFit.expit(cutpoint(theta, k - 1) - eta);
        double upperShare = a * (1 - a) / (a - b);
        double lowerShare = b * (1 - b) / (a - b);
        // The information for the two logits. Each is a cut-point less x'beta.
        double ofUpper = weight * upperShare * (upperShare - 1 + 2 * a);
        double ofLower = weight * lowerShare * (lowerShare + 1 - 2 * b);
        double ofBoth = -weight * upperShare * lowerShare;
        Matrices.addScaled(step, weight * (lowerShare - upperShare), row, width);
        Matrices.addOuter(information, ofUpper + 2 * ofBoth + ofLower, row, width);
        int upper = width + k - 1;
        if (k > 0 && k < used - 1) {
            addCutpoint(upper, row, weight * upperShare, ofUpper, ofBoth);
        }
        if (k > 1) {
            addCutpoint(upper - 1, row, -weight * lowerShare, ofLower, ofBoth);
        }
        if (k > 1 && k < used - 1) {
            information[upper][upper - 1] += ofBoth;
        }
    }

    private void addCutpoint(int place, double[] row, double slope, double own, double ofBoth) {
        step[place] += slope;
        information[place][place] += own;
        Matrices.addScaled(information[place], -(own + ofBoth), row, width);
    }

    private double longestMove() {
        double longest = 0;
        for (double[] row : x) {
            longest = Math.max(longest, Math.abs(Matrices.dot(row, step, width)));
        }
        for (int r = width; r < size(); r++) {
            longest = Math.max(longest, Math.abs(step[r]));
        }
        return longest;
    }

    /** Shortens the step so that no category loses more than half its width. */
    private double orderedLength(double length) {
        for (int k = 1; k < used - 1; k++) {
            double narrowing = cutpoint(step, k - 1) - cutpoint(step, k);
            if (narrowing > 0) {
                length = Math.min(length, (cutpoint(theta, k) - cutpoint(theta, k - 1)) / (2 * narrowing));
            }
        }
        return length;
    }
}
