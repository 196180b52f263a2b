package dev.lacuna.engine.fit;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The maximum likelihood estimate of N(mu, Sigma) from n standardised rows with missing values, by EM. For a pattern of
 * n_g rows, let W be the inverse of its block of Sigma, u the sum of its deviations from mu, and M their
 * cross-products. With sums over patterns, each term put at its pattern's columns, a step is
 *
 * <pre>
 * mu    += move = Sigma (sum of W u / n)
 * Sigma += Sigma (sum of (W M W - n_g W) / n) Sigma - move move'
 * </pre>
 *
 * <p>Every run takes these steps, over what may be hundreds of patterns, so a pattern's terms allocate nothing.
 */
final class IncompleteNormal {
    private static final int MOST_STEPS = 5000;
    private static final double TOLERANCE = 1e-9;

    private final List<PatternSums> patterns;
    private final int columns;

    /** n. */
    private final int rows;

    /** mu, by column. */
    private final double[] mean;

    /** Sigma: square, by column. */
    private final double[][] covariance;

    /** The sum of W u / n, by column. */
    private final double[] forMean;

    /** The sum of (W M W - n_g W) / n: square, by column. */
    private final double[][] forCovariance;

    /** Sigma's block for the pattern in hand. This and the next three are by place and place. */
    private final double[][] block;

    private final double[][] w;
    private final double[][] m;
    private final double[][] wmw;

    /** Sigma forCovariance Sigma: square, by column. */
    private final double[][] growth;

    /** Work space for {@link Matrices#sandwich}. */
    private final double[][] half;

    private final Cholesky blockFactor;

    private IncompleteNormal(List<PatternSums> patterns, int columns) {
        this.patterns = patterns;
        this.columns = columns;
        rows = patterns.stream().mapToInt(PatternSums::count).sum();
        mean = new double[columns];
        covariance = new double[columns][columns];
        for (int j = 0; j < columns; j++) {
            covariance[j][j] = 1;
        }
        forMean = new double[columns];
        forCovariance = new double[columns][columns];
        block = Matrices.triangle(columns);
        w = new double[columns][columns];
        m = new double[columns][columns];
        wmw = new double[columns][columns];
        growth = new double[columns][columns];
        half = new double[columns][columns];
        blockFactor = new Cholesky(columns);
    }

    /** Nothing if Sigma becomes singular, or the steps do not settle. */
    static Optional<IncompleteNormal> fit(List<PatternSums> patterns, int columns) {
        var normal = new IncompleteNormal(patterns, columns);
        return normal.maximise() ? Optional.of(normal) : Optional.empty();
    }

    /**
     * (z - mu)' inverse(Sigma) (z - mu) at the columns seen, for z the pattern's mean. NaN if that block is singular.
     */
    double squaredDistance(PatternSums pattern) {
        int[] seen = pattern.seen();
        if (!blockFactor.factor(blockAt(seen), seen.length)) {
            return Double.NaN;
        }
        var difference = new double[seen.length];
        Arrays.setAll(difference, a -> pattern.sums()[a] / pattern.count() - mean[seen[a]]);
        blockFactor.solveLower(difference, seen.length);
        return Matrices.dot(difference, difference, seen.length);
    }

    private boolean maximise() {
        for (int step = 0; step < MOST_STEPS; step++) {
            Arrays.fill(forMean, 0);
            Matrices.clear(forCovariance);
            for (PatternSums pattern : patterns) {
                int[] seen = pattern.seen();
                if (!blockFactor.factor(blockAt(seen), seen.length)) {
                    return false;
                }
                blockFactor.invert(w, seen.length);
                addTerms(pattern);
            }
            double largestChange = moveEstimates();
            if (largestChange < TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    /** The lower triangle of Sigma at these columns. The next call overwrites it. */
    private double[][] blockAt(int[] seen) {
        for (int a = 0; a < seen.length; a++) {
            for (int b = 0; b <= a; b++) {
                block[a][b] = covariance[seen[a]][seen[b]];
            }
        }
        return block;
    }

    /**
     * The E step for one pattern, given its W. Here u = sum of z - n_g mu, and M = sum of z z' - mu (sum of z)' - u
     * mu'.
     */
    private void addTerms(PatternSums pattern) {
        int[] seen = pattern.seen();
        int count = pattern.count();
        double[] sums = pattern.sums();
        double[][] products = pattern.products();
        for (int a = 0; a < seen.length; a++) {
            double u = sums[a] - count * mean[seen[a]];
            for (int b = 0; b < seen.length; b++) {
                forMean[seen[b]] += w[a][b] * u / rows;
                m[a][b] = products[a][b] - mean[seen[a]] * sums[b] - u * mean[seen[b]];
            }
        }
        Matrices.sandwich(w, m, seen.length, half, wmw);
        for (int a = 0; a < seen.length; a++) {
            for (int b = 0; b < seen.length; b++) {
                forCovariance[seen[a]][seen[b]] += (wmw[a][b] - count * w[a][b]) / rows;
            }
        }
    }

    /** The M step. Returns the largest change in an entry of Sigma and its row's mean together. */
    private double moveEstimates() {
        double[] move = Matrices.multiply(covariance, forMean);
        Matrices.sandwich(covariance, forCovariance, columns, half, growth);
        double largest = 0;
        for (int j = 0; j < columns; j++) {
            mean[j] += move[j];
            for (int k = 0; k < columns; k++) {
                double change = growth[j][k] - move[j] * move[k];
                covariance[j][k] += change;
                largest = Math.max(largest, Math.abs(change) + Math.abs(move[j]));
            }
        }
        return largest;
    }
}
