package dev.lacuna.engine.model.sequential;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * The subjects who have the same gaps and the same last visit. They share the gaps' conditional precision, so it is
 * factored once an iteration.
 */
public final class GapPattern {
    private final int visits;
    private final int width;
    private final int[] gaps;
    private final double[][] rows;
    private final double[][] precisionRows;
    private final double[][] precision;
    private final Cholesky factor;
    private final double[] values;
    private final double[][] products;

    /**
     * @param gaps the columns of z = (x, y) that are missing
     * @param rows each subject's z, cut after the last visit, with zeros in the gaps
     */
    GapPattern(int visits, int[] gaps, double[][] rows) {
        this.visits = visits;
        this.gaps = gaps;
        this.rows = rows;
        width = rows[0].length;
        precisionRows = new double[gaps.length][width];
        precision = Matrices.triangle(gaps.length);
        factor = new Cholesky(gaps.length);
        values = new double[gaps.length];
        products = new double[gaps.length][width];
    }

    int visits() {
        return visits;
    }

    int firstGap() {
        return gaps[0];
    }

    /** Starts each gap at a normal with this SD for its column, about the visit's mean. */
    void start(double[] sd, Rng rng) {
        Matrices.clear(products);
        for (double[] z : rows) {
            for (int a = 0; a < gaps.length; a++) {
                values[a] = sd[gaps[a]] * rng.normal();
            }
            addProducts(z);
        }
    }

    /** Draws every subject's gaps given the regressions. False if their precision is singular. */
    boolean draw(Regressions regressions, Rng rng) {
        if (!factorPrecision(regressions)) {
            return false;
        }
        for (double[] z : rows) {
            for (int a = 0; a < gaps.length; a++) {
                values[a] = -Matrices.dot(precisionRows[a], z, width);
            }
            factor.draw(values, gaps.length, rng);
            addProducts(z);
        }
        return true;
    }

    /** Adds the terms of z z' that involve a gap to a lower triangle. */
    void addTo(double[][] sum) {
        for (int a = 0; a < gaps.length; a++) {
            int gap = gaps[a];
            Matrices.addScaled(sum[gap], 1, products[a], gap + 1);
            for (int k = gap + 1; k < width; k++) {
                sum[k][gap] += products[a][k];
            }
        }
    }

    /** The rows at the gaps of the sum of h_j h_j', over this pattern's visits. */
    private boolean factorPrecision(Regressions regressions) {
        for (int a = 0; a < gaps.length; a++) {
            double[] row = precisionRows[a];
            Arrays.fill(row, 0);
            Arrays.fill(products[a], 0);
            for (int j = gaps[a] - regressions.covariates(); j < visits; j++) {
                double[] h = regressions.row(j);
                Matrices.addScaled(row, h[gaps[a]], h, h.length);
            }
            for (int b = 0; b <= a; b++) {
                precision[a][b] = row[gaps[b]];
            }
        }
        return factor.factor(precision, gaps.length);
    }

    private void addProducts(double[] z) {
        for (int a = 0; a < gaps.length; a++) {
            Matrices.addScaled(products[a], values[a], z, width);
            for (int b = 0; b <= a; b++) {
                products[a][gaps[b]] += values[a] * values[b];
            }
        }
    }
}
