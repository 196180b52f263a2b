package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * One pattern's {@link Gaps}, as their terms in the cross-products of z = (x, y). Those do not change if the subjects
 * are rotated, and neither does the gaps' noise. So many subjects become the few rows of their cross-products' Cholesky
 * factor, and rows of zeros, whose gaps add a Wishart matrix. The cost then no longer grows with their count.
 */
final class GapPattern {
    private final int visits;
    private final int width;
    private final int[] gaps;
    private final double[][] rows;
    private final int zeroRows;
    private final double[][] precision;
    private final Cholesky factor;
    private final double[] values;
    private final double[][] products;

    /** @param subjects each one's z, cut after the last visit, with zeros in the gaps */
    GapPattern(Gaps pattern, int covariates, double[][] subjects) {
        visits = pattern.held();
        width = covariates + visits;
        gaps = Arrays.stream(pattern.visits()).map(j -> covariates + j).toArray();
        rows = subjects.length > width ? rotated(subjects, width) : subjects;
        zeroRows = subjects.length - rows.length;
        precision = Matrices.triangle(gaps.length);
        factor = new Cholesky(gaps.length);
        values = new double[gaps.length];
        products = new double[gaps.length][width];
    }

    /** At most the width less the gaps, which leaves more rows of zeros than there are gaps. */
    private static double[][] rotated(double[][] subjects, int width) {
        double[][] sums = Matrices.triangle(width);
        for (double[] z : subjects) {
            Matrices.addOuter(sums, 1, z, width);
        }
        return Cholesky.rowsWithProducts(sums).toArray(double[][]::new);
    }

    int visits() {
        return visits;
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
        for (int a = 0; a < gaps.length; a++) {
            products[a][gaps[a]] += zeroRows * sd[gaps[a]] * sd[gaps[a]];
        }
    }

    /**
     * Draws the gaps. False if their precision is singular.
     *
     * @param joint the sum of h_j h_j' over this pattern's visits; only the gaps' rows are read
     */
    boolean draw(double[][] joint, Rng rng) {
        for (int a = 0; a < gaps.length; a++) {
            Arrays.fill(products[a], 0);
            for (int b = 0; b <= a; b++) {
                precision[a][b] = joint[gaps[a]][gaps[b]];
            }
        }
        if (!factor.factor(precision, gaps.length)) {
            return false;
        }
        for (double[] z : rows) {
            for (int a = 0; a < gaps.length; a++) {
                values[a] = -Matrices.dot(joint[gaps[a]], z, width);
            }
            factor.draw(values, gaps.length, rng);
            addProducts(z);
        }
        if (zeroRows > 0) {
            drawZeroRows(rng);
        }
        return true;
    }

    /** Bartlett's decomposition, a column at a time. */
    private void drawZeroRows(Rng rng) {
        for (int column = 0; column < gaps.length; column++) {
            for (int a = 0; a < gaps.length; a++) {
                values[a] = a > column ? rng.normal() : 0;
            }
            values[column] = Math.sqrt(rng.chiSquare(zeroRows - column));
            factor.solveUpper(values, gaps.length);
            addOwnProducts();
        }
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

    private void addProducts(double[] z) {
        for (int a = 0; a < gaps.length; a++) {
            Matrices.addScaled(products[a], values[a], z, width);
        }
        addOwnProducts();
    }

    private void addOwnProducts() {
        for (int a = 0; a < gaps.length; a++) {
            for (int b = 0; b <= a; b++) {
                products[a][gaps[b]] += values[a] * values[b];
            }
        }
    }
}
