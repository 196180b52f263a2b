package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * The I step for one pattern's {@link Gaps}. With H the sum of h_j h_j' over the pattern's visits, a subject's
 * z = (x, y) has density exp(-z'H z / 2). So, with g the gaps' columns and z0 being z with zeros in them,
 *
 * <pre>
 * z_g | the rest ~ N(-inverse(H_gg) H_g z0, inverse(H_gg))          (Tang 2016, eq. 20)
 * </pre>
 *
 * <p>Only the gaps' terms in the sum of z z' are kept, and this shortcut is ours: that sum does not change if the
 * subjects are rotated, and neither does the gaps' noise. So many subjects become the few rows of their cross-products'
 * Cholesky factor, and rows of zeros, whose gaps add a Wishart matrix. The cost then no longer grows with their count.
 */
final class GapPattern {
    private final int visits;

    /** The length of z. */
    private final int width;

    /** g: the column of z that each gap is in. */
    private final int[] gaps;

    /** z0 by row and column. A row is a subject, or a rotation of the subjects. */
    private final double[][] rows;

    /** How many more rows the rotation gave, which are all zeros. */
    private final int zeroRows;

    /** H_gg, a lower triangle by gap and gap. */
    private final double[][] precision;

    private final Cholesky factor;

    /** z_g of the row in hand, by gap. */
    private final double[] values;

    /** By gap and column: the sum over rows of z_g z'. The product of two gaps is kept only under the later one. */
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

    /**
     * Rows with the subjects' cross-products. They are at most the width less the gaps, so zero rows outnumber gaps.
     */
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
            addProducts(z, values);
        }
        for (int a = 0; a < gaps.length; a++) {
            products[a][gaps[a]] += zeroRows * sd[gaps[a]] * sd[gaps[a]];
        }
    }

    /**
     * Draws the gaps. False if their precision is singular.
     *
     * @param joint H, by column and column of z; only the gaps' rows are read
     */
    boolean draw(double[][] joint, Rng rng) {
        Matrices.clear(products);
        for (int a = 0; a < gaps.length; a++) {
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
            addProducts(z, values);
        }
        if (zeroRows > 0) {
            drawZeroRows(rng);
        }
        return true;
    }

    /**
     * The zero rows' sum of z_g z_g' is Wishart(zeroRows, inverse(H_gg)). With H_gg = L L', that is the sum of v v'
     * over the columns v of inverse(L') C, C being the lower triangle of Bartlett's decomposition.
     */
    private void drawZeroRows(Rng rng) {
        for (int column = 0; column < gaps.length; column++) {
            for (int a = 0; a < gaps.length; a++) {
                values[a] = a > column ? rng.normal() : 0;
            }
            values[column] = Math.sqrt(rng.chiSquare(zeroRows - column));
            factor.solveUpper(values, gaps.length);
            addGapProducts(values);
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

    private void addProducts(double[] withoutGaps, double[] inGaps) {
        for (int a = 0; a < gaps.length; a++) {
            Matrices.addScaled(products[a], inGaps[a], withoutGaps, width);
        }
        addGapProducts(inGaps);
    }

    private void addGapProducts(double[] inGaps) {
        for (int a = 0; a < gaps.length; a++) {
            for (int b = 0; b <= a; b++) {
                products[a][gaps[b]] += inGaps[a] * inGaps[b];
            }
        }
    }
}
