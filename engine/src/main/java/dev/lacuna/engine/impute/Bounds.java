package dev.lacuna.engine.impute;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.random.TruncatedNormal;

/**
 * Intervals in which some of a course's values are known to lie, though the values themselves are not known. They are
 * drawn from their truncated multivariate normal by a short Gibbs sampler, which is ours.
 */
public final class Bounds {
    /** Gibbs sweeps. With a correlation of 0.95 between two such values, the start keeps a weight of 0.2%. */
    private static final int SWEEPS = 60;

    /** By visit: whether its value is bounded. */
    private final boolean[] applies;

    /** By visit: the interval's lower end, which may be infinite. */
    private final double[] lower;

    /** By visit: its upper end, which may be infinite. */
    private final double[] upper;

    /** By visit: the standard normals of one sweep's missing values. */
    private final double[] noise;

    private long seed;

    public Bounds(int visits) {
        applies = new boolean[visits];
        lower = new double[visits];
        upper = new double[visits];
        noise = new double[visits];
    }

    public void set(int visit, double least, double most) {
        applies[visit] = true;
        lower[visit] = least;
        upper[visit] = most;
    }

    /** Takes the random numbers that all rules then share. */
    public void reseed(Rng rng) {
        seed = rng.seed();
    }

    /**
     * Draws the bounded values given the known ones, into the course's values. The missing ones from {@code from} on
     * are integrated out: each sweep draws them given all the rest, and then each bounded value given all the rest.
     *
     * @param mean by visit
     * @param root T, lower triangular with inverse(Sigma) = T'T
     * @param residuals work space, by visit
     */
    void draw(
            Course course,
            double[] mean,
            double[][] root,
            int from,
            ConditionalNormal conditional,
            double[] residuals) {
        int p = mean.length;
        Rng rng = Rng.of(seed, Rng.Purpose.IMPUTATION, 0);
        for (int j = 0; j < p; j++) {
            double start = applies[j] ? Math.max(lower[j], Math.min(upper[j], mean[j])) : course.values[j];
            residuals[j] = start - mean[j];
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int j = from; j < p; j++) {
                noise[j] = course.missing[j] ? rng.normal() : 0;
            }
            conditional.fill(residuals, course.missing, from, p, root, noise);
            for (int j = 0; j < p; j++) {
                if (applies[j]) {
                    redraw(j, mean[j], root, residuals, rng);
                    course.values[j] = mean[j] + residuals[j];
                }
            }
        }
    }

    /**
     * With P = T'T and e the residuals, value j given the others is N(mean - sum over k != j of P_jk e_k / P_jj,
     * 1 / P_jj), truncated to its interval. Replaces e_j.
     */
    private void redraw(int j, double mean, double[][] root, double[] residuals, Rng rng) {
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
