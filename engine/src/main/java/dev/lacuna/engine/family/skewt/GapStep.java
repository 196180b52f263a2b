package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.Gaps;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;

/**
 * One pattern's gaps. With G the columns of T at the gaps, and L L' = G'G, a change in the gaps moves a whitened vector
 * v along G. So integrating them out takes away v's part along G, which is inverse(L) G'v.
 */
final class GapStep {
    /** By member of the pattern: their row. */
    final int[] rows;

    /** By gap: b's part along G. */
    final double[] skewnessPart;

    /** By member and gap: u_i's part along G. */
    final double[][] residualParts;

    /** s_i, which the members share. */
    private final int held;

    /** By gap: its visit. */
    private final int[] gaps;

    private final Augmented data;

    /** G, by gap and visit. */
    private final double[][] columns;

    /** G'G, as a lower triangle by gap and gap. It is the inverse of the paper's V_ym. */
    private final double[][] precision;

    private final Cholesky factor;

    /** Work space, by gap: the change in one member's outcomes. */
    private final double[] change;

    GapStep(Gaps pattern, Augmented data) {
        this.data = data;
        rows = data.columns.rowsOf(pattern.subjects());
        held = pattern.held();
        gaps = pattern.visits();
        skewnessPart = new double[gaps.length];
        residualParts = new double[rows.length][gaps.length];
        columns = new double[gaps.length][held];
        precision = Matrices.triangle(gaps.length);
        factor = new Cholesky(gaps.length);
        change = new double[gaps.length];
    }

    /**
     * Sets L and the parts along G.
     *
     * @param root T
     * @param whitenedSkewness b, by visit
     * @param whitenedResiduals u, by visit and row
     */
    void project(double[][] root, double[] whitenedSkewness, double[][] whitenedResiduals) {
        for (int gap = 0; gap < gaps.length; gap++) {
            for (int j = gaps[gap]; j < held; j++) {
                columns[gap][j] = root[j][gaps[gap]];
            }
            for (int other = 0; other <= gap; other++) {
                precision[gap][other] = Matrices.dot(columns[gap], columns[other], held);
            }
            skewnessPart[gap] = Matrices.dot(columns[gap], whitenedSkewness, held);
        }
        if (!factor.factor(precision, gaps.length)) {
            throw LinearModel.drifted();
        }
        factor.solveLower(skewnessPart, gaps.length);
        for (int member = 0; member < rows.length; member++) {
            for (int gap = 0; gap < gaps.length; gap++) {
                double sum = 0;
                for (int j = gaps[gap]; j < held; j++) {
                    sum += columns[gap][j] * whitenedResiduals[j][rows[member]];
                }
                residualParts[member][gap] = sum;
            }
            factor.solveLower(residualParts[member], gaps.length);
        }
    }

    /**
     * Equation (21) of Tang (2019), written for the change from the gaps' present values. It follows {@link #project}.
     *
     * <pre>
     * the change in y_im | W_i, d_i, y_io ~ N(inverse(G'G) G'(b W_i - u_i), inverse(G'G) / d_i)
     * </pre>
     */
    void draw(Rng rng) {
        for (int member = 0; member < rows.length; member++) {
            int r = rows[member];
            double sd = 1 / Math.sqrt(data.weights[r]);
            for (int gap = 0; gap < gaps.length; gap++) {
                change[gap] = data.skewing[r] * skewnessPart[gap] - residualParts[member][gap] + sd * rng.normal();
            }
            factor.solveUpper(change, gaps.length);
            for (int gap = 0; gap < gaps.length; gap++) {
                data.residuals[gaps[gap]][r] += change[gap];
                data.columns.outcome(gaps[gap])[r] += change[gap];
            }
        }
    }
}
