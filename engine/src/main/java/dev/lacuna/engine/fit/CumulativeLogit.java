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

    /** By subject and term, the intercept first. */
    private final double[][] x;

    private final int width;

    /** By subject. */
    private final double[] weights;

    /** By category: its subjects' total weight. */
    private final double[] counts;

    /** By category: its k, which counts only the categories that are not empty. */
    private final int[] ranks;

    /** beta by term, then the free cut-points, as {@link #placeOf} says. The next four are indexed as this is. */
    private final double[] theta;

    /** The log likelihood's gradient. */
    private final double[] score;

    /** Minus its second derivatives, a lower triangle. */
    private final double[][] information;

    /** inverse(information) score. */
    private final double[] step;

    /** inverse(L) times a contrast, where information = L L'. */
    private final double[] whitened;

    private final Cholesky factor;

    /** How many categories are not empty. */
    private int used;

    private double totalWeight;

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
        whitened = new double[most];
        score = new double[most];
        information = Matrices.triangle(most);
        factor = new Cholesky(most);
    }

    /** False if there is no finite maximum. */
    public boolean fit(int[] y) {
        countCategories(y);
        if (used < 2) {
            return false;
        }
        start();
        int size = size();
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Matrices.clear(information);
            Arrays.fill(score, 0);
            for (int i = 0; i < x.length; i++) {
                addDerivatives(x[i], ranks[y[i]], weights[i]);
            }
            if (!factor.factor(information, size)) {
                return false;
            }
            System.arraycopy(score, 0, step, 0, size);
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
        Arrays.fill(whitened, 0);
        System.arraycopy(contrast, 0, whitened, 0, width);
        factor.solveLower(whitened, size());
        return Matrices.dot(whitened, whitened, size());
    }

    private int size() {
        return width + used - 2;
    }

    /** The place of c_k in theta, for k from 1. */
    private int placeOf(int k) {
        return width + k - 1;
    }

    private double cutpoint(double[] parameters, int k) {
        return k == 0 ? 0 : parameters[placeOf(k)];
    }

    private void countCategories(int[] y) {
        Arrays.fill(counts, 0);
        totalWeight = 0;
        for (int i = 0; i < x.length; i++) {
            counts[y[i]] += weights[i];
            totalWeight += weights[i];
        }
        used = 0;
        for (int category = 0; category < counts.length; category++) {
            ranks[category] = used;
            if (counts[category] > 0) {
                used++;
            }
        }
    }

    /** At the fit without covariates, where c_k less the intercept is the logit of the share up to category k. */
    private void start() {
        Arrays.fill(theta, 0);
        double upTo = 0;
        for (int category = 0; category < counts.length; category++) {
            upTo += counts[category];
            int k = ranks[category];
            if (counts[category] > 0 && k < used - 1) {
                double logit = FastMath.log(upTo / (totalWeight - upTo));
                if (k == 0) {
                    theta[0] = -logit;
                } else {
                    theta[placeOf(k)] = logit + theta[0];
                }
            }
        }
    }

    /**
     * Adds a subject's score and observed information. Their likelihood is a - b, where a and b are the expits of the
     * upper logit c_k - x'beta and the lower one c_(k-1) - x'beta. By those two logits:
     *
     * <pre>
     * score        upper: u = a (1 - a) / (a - b)     lower: -l = -b (1 - b) / (a - b)
     * information  upper: u (u - 1 + 2a)              lower: l (l + 1 - 2b)               both: -u l
     * </pre>
     */
    private void addDerivatives(double[] row, int k, double weight) {
        boolean isTop = k == used - 1;
        double eta = Matrices.dot(row, theta, width);
        double a = isTop ? 1 : LogisticFit.expit(cutpoint(theta, k) - eta);
        double b = k == 0 ? 0 : LogisticFit.expit(cutpoint(theta, k - 1) - eta);
        double u = a * (1 - a) / (a - b);
        double l = b * (1 - b) / (a - b);
        double ofUpper = weight * u * (u - 1 + 2 * a);
        double ofLower = weight * l * (l + 1 - 2 * b);
        double ofBoth = -weight * u * l;
        Matrices.addScaled(score, weight * (l - u), row, width);
        Matrices.addOuter(information, ofUpper + 2 * ofBoth + ofLower, row, width);
        boolean isUpperFree = k > 0 && !isTop;
        boolean isLowerFree = k > 1;
        if (isUpperFree) {
            addCutpoint(placeOf(k), row, weight * u, ofUpper, ofBoth);
        }
        if (isLowerFree) {
            addCutpoint(placeOf(k - 1), row, -weight * l, ofLower, ofBoth);
        }
        if (isUpperFree && isLowerFree) {
            information[placeOf(k)][placeOf(k - 1)] += ofBoth;
        }
    }

    /** A cut-point moves only its own logit, and beta moves both by -x. */
    private void addCutpoint(int place, double[] row, double slope, double own, double ofBoth) {
        score[place] += slope;
        information[place][place] += own;
        Matrices.addScaled(information[place], -(own + ofBoth), row, width);
    }

    /** The most that the step changes any x'beta or cut-point. */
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
    private double orderedLength(double longest) {
        double length = longest;
        for (int k = 1; k < used - 1; k++) {
            double narrowing = cutpoint(step, k - 1) - cutpoint(step, k);
            if (narrowing > 0) {
                length = Math.min(length, (cutpoint(theta, k) - cutpoint(theta, k - 1)) / (2 * narrowing));
            }
        }
        return length;
    }
}
