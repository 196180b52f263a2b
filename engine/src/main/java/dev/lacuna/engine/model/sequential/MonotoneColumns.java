package dev.lacuna.engine.model.sequential;

import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.trial.Design;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** z = (x, y) column by column, for chains that change every subject at every iteration. */
public final class MonotoneColumns extends MonotoneOrder {
    private final int covariates;
    private final int constant;

    private final double[][] columns;
    private final double[][][] sums;
    private final double[] weighted;
    private boolean summedOnce;

    /**
     * @param extra how many columns follow the design's per-visit terms and come before the outcomes
     * @param held how many visits the chain holds for each subject; those with none are left out
     */
    public MonotoneColumns(Design design, int extra, int visits, int[] held) {
        super(held, 1, visits);
        constant = design.perVisit();
        covariates = constant + extra;
        int[] subjects = subjects();
        columns = new double[covariates + visits][subjects.length];
        for (int r = 0; r < subjects.length; r++) {
            for (int k = 0; k < constant; k++) {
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
        int first = weights == null && summedOnce ? constant : 0;
        summedOnce = true;
        for (int j = sums.length - 1; j >= 0; j--) {
            int from = count(j + 1);
            int to = count(j);
            for (int a = first; a < sums[j].length; a++) {
                double[] left = columns[a];
                if (weights != null) {
                    Columns.multiply(left, weights, weighted, from, to);
                    left = weighted;
                }
                for (int b = 0; b <= a; b++) {
                    double later = j == sums.length - 1 ? 0 : sums[j + 1][a][b];
                    sums[j][a][b] = later + Columns.dot(left, columns[b], from, to);
                }
            }
        }
        return sums;
    }
}
