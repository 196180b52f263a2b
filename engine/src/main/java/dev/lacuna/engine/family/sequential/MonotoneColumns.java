package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** z = (x, y) column by column, for chains that change every subject at every iteration. */
public final class MonotoneColumns extends MonotoneOrder {
    /** Rows of which every column fits in the processor's cache at once. */
    private static final int BLOCK = 1024;

    /** How many columns come before the outcomes. */
    private final int covariates;

    /** How many of those are the design's, which never change. */
    private final int designColumns;

    /** By column and row: the design's terms, any extra covariates, then the outcomes by visit. */
    private final double[][] columns;

    /** By visit: Z_j'Z_j of Tang (2025, eq. 8), weighted if asked, as a lower triangle by column and column. */
    private final double[][][] sums;

    /** By row: the column in hand times the weights. */
    private final double[] weighted;

    private boolean summedOnce;

    /**
     * @param extra how many columns follow the design's per-visit terms and come before the outcomes
     * @param held how many visits the chain holds for each subject; those with none are left out
     */
    public MonotoneColumns(Design design, int extra, int visits, int[] held, List<Gaps> together) {
        super(held, 1, visits, together);
        designColumns = design.perVisit();
        covariates = designColumns + extra;
        int[] subjects = subjects();
        columns = new double[covariates + visits][subjects.length];
        for (int r = 0; r < subjects.length; r++) {
            for (int k = 0; k < designColumns; k++) {
                columns[k][r] = design.row(subjects[r])[k];
            }
        }
        sums = new double[visits][][];
        Arrays.setAll(sums, j -> Matrices.triangle(covariates + j + 1));
        weighted = new double[subjects.length];
    }

    public double[] covariate(int column) {
        return columns[column];
    }

    public double[] outcome(int visit) {
        return columns[covariates + visit];
    }

    /**
     * Each visit's lower triangle of the sum of weight z z'. The next call overwrites them.
     *
     * @param weights by row; null for all 1, and then at every call
     */
    public double[][][] crossProducts(double @Nullable [] weights) {
        // Without weights, the products among the design's columns stay as they were.
        int first = weights == null && summedOnce ? designColumns : 0;
        summedOnce = true;
        // Visit j's sum is the next visit's, plus that of the rows whose last visit is j.
        for (int j = sums.length - 1; j >= 0; j--) {
            for (int a = first; a < sums[j].length; a++) {
                if (j == sums.length - 1) {
                    Arrays.fill(sums[j][a], 0);
                } else {
                    System.arraycopy(sums[j + 1][a], 0, sums[j][a], 0, a + 1);
                }
            }
            for (int from = count(j + 1); from < count(j); from += BLOCK) {
                addProducts(sums[j], first, weights, from, Math.min(count(j), from + BLOCK));
            }
        }
        return sums;
    }

    /** Adds the data's rows in [from, to) to the triangle's rows from {@code first} on. */
    private void addProducts(double[][] sum, int first, double @Nullable [] weights, int from, int to) {
        for (int a = first; a < sum.length; a++) {
            double[] left = columns[a];
            if (weights != null) {
                Columns.multiply(left, weights, weighted, from, to);
                left = weighted;
            }
            for (int b = 0; b <= a; b++) {
                sum[a][b] += Columns.dot(left, columns[b], from, to);
            }
        }
    }
}
