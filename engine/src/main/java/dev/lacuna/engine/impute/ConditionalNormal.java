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
    private final int[] gaps;
    private final double[][] precision;
    private final double[] shift;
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

    /** With G the columns of T at the gaps: N(-inverse(G'G) G'T e, inverse(G'G)), e having zeros at the gaps. */
    private void fillGaps(double[] residuals, int count, int end, double[][] root, double[] noise) {
        for (int a = 0; a < count; a++) {
            Arrays.fill(precision[a], 0);
            shift[a] = 0;
            gapNoise[a] = noise[gaps[a]];
        }
        for (int j = gaps[0]; j < end; j++) {
            double[] row = root[j];
            double innovation = Matrices.dot(row, residuals, j + 1);
            for (int a = 0; a < count && gaps[a] <= j; a++) {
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
