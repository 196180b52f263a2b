package dev.lacuna.engine.impute;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;

/**
 * Draws a subject's missing residuals given the rest. The covariance comes as T, lower triangular with
 * inverse(Sigma) = T'T: row j is visit j's regression on the earlier visits, over its residual SD.
 */
public final class ConditionalNormal {

    /** The visit of each gap of the subject in hand, in order. */
    private final int[] gaps;

    /** G'G, a lower triangle by gap and gap. */
    private final double[][] precision;

    /** By gap: -G'T e, which the draw then replaces. */
    private final double[] shift;

    /** By gap: its standard normal. */
    private final double[] gapNoise;

    private final Cholesky factor;

    public ConditionalNormal(int visits) {
        gaps = new int[visits];
        precision = Matrices.triangle(visits);
        shift = new double[visits];
        gapNoise = new double[visits];
        factor = new Cholesky(visits);
    }

    /**
     * Fills the missing visits in [from, to), given all other visits before {@code to}.
     *
     * @param noise by visit: standard normals for a draw, zeros for the conditional mean
     */
    public void fill(double[] residuals, boolean[] missing, int from, int to, double[][] root, double[] noise) {
        // The visits from the end of the known ones on need only their regressions, run forward.
        int end = to;
        while (end > from && missing[end - 1]) {
            end--;
        }
        int count = 0;
        for (int j = from; j < end; j++) {
            if (missing[j]) {
                gaps[count++] = j;
                residuals[j] = 0;
            }
        }
        if (count > 0) {
            fillGaps(residuals, count, end, root, noise);
        }
        for (int j = end; j < to; j++) {
            residuals[j] = (noise[j] - Matrices.dot(root[j], residuals, j)) / root[j][j];
        }
    }

    /**
     * With T cut to the visits before {@code end}, G its columns at the gaps, and e the residuals with zeros in the
     * gaps, the gaps are N(-inverse(G'G) G'T e, inverse(G'G)) (Tang 2016, eq. 20).
     */
    private void fillGaps(double[] residuals, int count, int end, double[][] root, double[] noise) {
        for (int a = 0; a < count; a++) {
            Arrays.fill(precision[a], 0);
            shift[a] = 0;
            gapNoise[a] = noise[gaps[a]];
        }
        int gapsSoFar = 0;
        for (int j = gaps[0]; j < end; j++) {
            if (gapsSoFar < count && gaps[gapsSoFar] == j) {
                gapsSoFar++;
            }
            double[] row = root[j];
            double innovation = Matrices.dot(row, residuals, j + 1);
            for (int a = 0; a < gapsSoFar; a++) {
                double entry = row[gaps[a]];
                shift[a] -= entry * innovation;
                for (int b = 0; b <= a; b++) {
                    precision[a][b] += entry * row[gaps[b]];
                }
            }
        }
        if (!factor.factor(precision, count)) {
            throw new FitException("A drawn covariance is singular, so a subject's gaps cannot be imputed.");
        }
        factor.draw(shift, count, gapNoise);
        for (int a = 0; a < count; a++) {
            residuals[gaps[a]] = shift[a];
        }
    }

    /** log|G'G| for the gaps last filled, which were this many. */
    public double logDeterminant(int count) {
        return factor.logDeterminant(count);
    }
}
