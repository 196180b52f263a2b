package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.impute.ConditionalNormal;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.random.TruncatedNormal;
import java.util.Arrays;

/**
 * A multivariate normal, some of whose values are known only to lie in intervals. This way to draw it is ours.
 *
 * <p>Rejection is exact, and quick where the box is likely: that is where it is wide, and where Gibbs sampling would be
 * slow under a high correlation. A box that rejection fails to hit is narrow or far out in a tail. It then holds each
 * value tightly whatever the others are, so Gibbs sweeps soon forget their start.
 */
final class LatentBox {
    private static final int PROPOSALS = 300;
    private static final int SWEEPS = 60;

    /** By visit: whether its value is bounded. */
    private final boolean[] applies;
    /** By visit: the interval's lower end, which may be infinite. */
    private final double[] lower;
    /** By visit: its upper end, which may be infinite. */
    private final double[] upper;

    private final ConditionalNormal conditional;
    /** Work space, by visit. */
    private final double[] residuals;

    private final double[] noise;

    LatentBox(int visits) {
        applies = new boolean[visits];
        lower = new double[visits];
        upper = new double[visits];
        conditional = new ConditionalNormal(visits);
        residuals = new double[visits];
        noise = new double[visits];
    }

    void clear() {
        Arrays.fill(applies, false);
    }

    void bound(int visit, double least, double most) {
        applies[visit] = true;
        lower[visit] = least;
        upper[visit] = most;
    }

    /**
     * Writes a draw of the bounded values.
     *
     * @param root T, lower triangular with inverse(Sigma) = T'T
     * @param free by visit: those that are not bounded
     */
    void draw(double[] mean, double[][] root, boolean[] free, double[] values, Rng rng) {
        for (int proposal = 0; proposal < PROPOSALS; proposal++) {
            if (lands(mean, root, values, rng)) {
                return;
            }
        }
        System.arraycopy(mean, 0, values, 0, mean.length);
        sweep(mean, root, free, values, rng);
    }

    /** Draws each visit given the earlier ones, and gives up at the first that is out of its interval. */
    private boolean lands(double[] mean, double[][] root, double[] values, Rng rng) {
        for (int j = 0; j < mean.length; j++) {
            residuals[j] = (rng.normal() - Matrices.dot(root[j], residuals, j)) / root[j][j];
            values[j] = mean[j] + residuals[j];
            if (applies[j] && !(values[j] > lower[j] && values[j] <= upper[j])) {
                return false;
            }
        }
        return true;
    }

    /**
     * Writes the bounded values by Gibbs sampling, given any that are neither bounded nor free. Each sweep draws the free
     * values given all the rest, and then each bounded value given all the rest.
     */
    void sweep(double[] mean, double[][] root, boolean[] free, double[] values, Rng rng) {
        int p = mean.length;
        for (int j = 0; j < p; j++) {
            double start = applies[j] ? Math.max(lower[j], Math.min(upper[j], mean[j])) : values[j];
            residuals[j] = start - mean[j];
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int j = 0; j < p; j++) {
                noise[j] = free[j] ? rng.normal() : 0;
            }
            conditional.fill(residuals, free, 0, p, root, noise);
            for (int j = 0; j < p; j++) {
                if (applies[j]) {
                    redraw(j, mean[j], root, rng);
                    values[j] = mean[j] + residuals[j];
                }
            }
        }
    }

    /**
     * With P = T'T and e the residuals, value j given the others is N(mean - sum over k != j of P_jk e_k / P_jj, 1 / P_jj),
     * truncated to its interval. Replaces e_j.
     */
    private void redraw(int j, double mean, double[][] root, Rng rng) {
        residuals[j] = 0;
        double precision = 0;
        double shift = 0;
        for (int l = j; l < root.length; l++) {
            precision += root[l][j] * root[l][j];
            shift -= root[l][j] * Matrices.dot(root[l], residuals, l + 1);
        }
        double centre = mean + shift / precision;
        double sd = 1 / Math.sqrt(precision);
        residuals[j] =
                centre - mean + sd * TruncatedNormal.between((lower[j] - centre) / sd, (upper[j] - centre) / sd, rng);
    }
}
