package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * The Monte Carlo EM of Pareek et al., section 4. The E-step completes each subject's values, from the distribution in
 * their section 10.2, and takes the moments (4) of the subject's effect:
 *
 * <pre>
 * a missing value = x'beta + m_k + e,    e = sqrt(v_k) z + sqrt(ve) z'
 * v = ve vs / (ve + J vs),               u_k = (v / ve) times the sum of the J residuals
 * </pre>
 *
 * Below (6) the paper multiplies u_k by ve, where (4) rightly divides. The M-step, which it does not number, is
 *
 * <pre>
 * beta = least squares of the mean over draws of y - u_k, on the planned X
 * ve   = the mean over draws and values of   v + (y - x'beta - u_k)^2
 * vs   = the mean over draws and subjects of v + u_k^2
 * </pre>
 *
 * The paper's draws are independent. Ours are the same antithetic normals at every iteration, z for each subject and z'
 * for each missing value, which makes the iteration deterministic. A completed value is linear in them and their mean
 * is 0, so each subject needs only their second moments over the draws.
 */
final class MonteCarloEm {
    static final int PAIRS = 1000;
    private static final int MOST_STEPS = 5000;
    private static final double TOLERANCE = 1e-7;

    private final EffectColumns layout;

    /** By subject. */
    private final Noise[] noise;

    /** The factor of X'X, over the planned values. */
    private final Cholesky planned;

    /** By subject and place: the mean over draws of y - u_k, in the step in hand. */
    private final double[][] targets;

    private boolean converged;

    /** With S the sum of a subject's z': the means over draws of z^2, z S, S^2 and the sum of z'^2. */
    private record Noise(double zz, double zs, double ss, double squares) {
        static Noise of(long missing, Rng rng) {
            if (missing == 0) {
                return new Noise(0, 0, 0, 0);
            }
            double zz = 0;
            double zs = 0;
            double ss = 0;
            double squares = 0;
            for (int pair = 0; pair < PAIRS; pair++) {
                double z = rng.normal();
                double sum = 0;
                for (int value = 0; value < missing; value++) {
                    double zPrime = rng.normal();
                    sum += zPrime;
                    squares += zPrime * zPrime;
                }
                zz += z * z;
                zs += z * sum;
                ss += sum * sum;
            }
            return new Noise(zz / PAIRS, zs / PAIRS, ss / PAIRS, squares / PAIRS);
        }

        /** The mean over draws of (the sum of e)^2, for e = a z + s z'. */
        double squareOfSum(int missing, double a, double s) {
            return (double) missing * missing * a * a * zz + 2 * missing * a * s * zs + s * s * ss;
        }

        /** The mean over draws of the sum of e^2. */
        double sumOfSquares(int missing, double a, double s) {
            return missing * a * a * zz + 2 * a * s * zs + s * s * squares;
        }
    }

    MonteCarloEm(EffectColumns layout, long seed) {
        this.layout = layout;
        noise = new Noise[layout.subjects()];
        for (int k = 0; k < noise.length; k++) {
            long missing = Arrays.stream(layout.values[k]).filter(Double::isNaN).count();
            noise[k] = Noise.of(missing, Rng.of(seed, Rng.Purpose.CHAIN, k));
        }
        targets =
                Arrays.stream(layout.values).map(row -> new double[row.length]).toArray(double[][]::new);
        // With no value missing, ve = 1 and vs = 0, the precision of beta is X'X.
        planned = new MixedFit(layout, targets).precision(new Estimates(new double[0], 1, 0));
    }

    boolean converged() {
        return converged;
    }

    /** Starts from least squares on the observed values, with half its variance for each of ve and vs. */
    Estimates run(BooleanSupplier cancelled) {
        Estimates ordinary = new MixedFit(layout, layout.values).at(0);
        var current = new Estimates(ordinary.beta(), ordinary.error() / 2, ordinary.error() / 2);
        for (int step = 0; step < MOST_STEPS; step++) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            Estimates next = step(current);
            converged = largestChange(current, next) < TOLERANCE;
            if (converged) {
                return next;
            }
            current = next;
        }
        return current;
    }

    /** In units of ve for the variances, and of its root for beta. */
    private static double largestChange(Estimates from, Estimates to) {
        double change =
                Math.max(Math.abs(to.error() - from.error()), Math.abs(to.subject() - from.subject())) / to.error();
        for (int c = 0; c < to.beta().length; c++) {
            change = Math.max(change, Math.abs(to.beta()[c] - from.beta()[c]) / Math.sqrt(to.error()));
        }
        return change;
    }

    /**
     * In one draw u_k is its mean plus shrink times the sum of e, where shrink = v / ve. So each mean square is the
     * square at the means, plus what the noise adds.
     */
    private Estimates step(Estimates at) {
        double errorSquares = 0;
        double subjectSquares = 0;
        int allValues = 0;
        for (int k = 0; k < noise.length; k++) {
            Estimates.Residuals observed = at.residuals(layout, k);
            int values = targets[k].length;
            int missing = values - observed.count();
            double effectMean = at.effectMean(observed);
            double effectSd = Math.sqrt(at.effectVariance(observed.count()));
            double errorSd = Math.sqrt(at.error());
            double v = at.effectVariance(values);
            double shrink = v / at.error();
            double u = shrink * (observed.sum() + missing * effectMean);
            double squareOfSum = noise[k].squareOfSum(missing, effectSd, errorSd);
            double sumOfSquares = noise[k].sumOfSquares(missing, effectSd, errorSd);
            // J v, and the sum over the J values of (e - shrink times the sum of e)^2, with e = 0 where observed.
            errorSquares += values * v + sumOfSquares + (values * shrink - 2) * shrink * squareOfSum;
            subjectSquares += v + u * u + shrink * shrink * squareOfSum;
            allValues += values;
            for (int place = 0; place < values; place++) {
                double y = layout.values[k][place];
                targets[k][place] = (Double.isNaN(y) ? layout.mean(k, place, at.beta()) + effectMean : y) - u;
            }
        }
        double[] beta = regressTargets();
        for (int k = 0; k < noise.length; k++) {
            for (int place = 0; place < targets[k].length; place++) {
                double residual = targets[k][place] - layout.mean(k, place, beta);
                errorSquares += residual * residual;
            }
        }
        return new Estimates(beta, errorSquares / allValues, subjectSquares / noise.length);
    }

    /** The coefficients inverse(X'X) X'targets. */
    private double[] regressTargets() {
        var sums = new double[layout.width()];
        for (int k = 0; k < targets.length; k++) {
            for (int place = 0; place < targets[k].length; place++) {
                for (int column : layout.columns[k][place]) {
                    sums[column] += targets[k][place];
                }
            }
        }
        planned.solve(sums, sums.length);
        return sums;
    }
}
