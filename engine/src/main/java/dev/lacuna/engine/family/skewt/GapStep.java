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
    final int[] rows;

    /** The parts along G of the whitened psi, and by row of the whitened residuals. */
    final double[] skewnessPart;

    final double[][] residualParts;

    private final int held;
    private final int[] gaps;
    private final Augmented data;
    private final double[][] columns;
    private final double[][] precision;
    private final Cholesky factor;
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

    /** Sets the parts along G, from T psi and, by visit and row, T e. */
    void project(double[][] root, double[] skewness, double[][] innovations) {
        for (int a = 0; a < gaps.length; a++) {
            for (int j = gaps[a]; j < held; j++) {
                columns[a][j] = root[j][gaps[a]];
            }
            for (int b = 0; b <= a; b++) {
                precision[a][b] = Matrices.dot(columns[a], columns[b], held);
            }
            skewnessPart[a] = Matrices.dot(columns[a], skewness, held);
        }
        if (!factor.factor(precision, gaps.length)) {
            throw LinearModel.drifted();
        }
        factor.solveLower(skewnessPart, gaps.length);
        for (int i = 0; i < rows.length; i++) {
            for (int a = 0; a < gaps.length; a++) {
                double sum = 0;
                for (int j = gaps[a]; j < held; j++) {
                    sum += columns[a][j] * innovations[j][rows[i]];
                }
                residualParts[i][a] = sum;
            }
            factor.solveLower(residualParts[i], gaps.length);
        }
    }

    /** Draws the gaps given W and d, after {@link #project}. */
    void draw(Rng rng) {
        for (int i = 0; i < rows.length; i++) {
            int r = rows[i];
            double sd = 1 / Math.sqrt(data.weights[r]);
            for (int a = 0; a < gaps.length; a++) {
                change[a] = data.skewing[r] * skewnessPart[a] - residualParts[i][a] + sd * rng.normal();
            }
            factor.solveUpper(change, gaps.length);
            for (int a = 0; a < gaps.length; a++) {
                data.residuals[gaps[a]][r] += change[a];
                data.columns.outcome(gaps[a])[r] += change[a];
            }
        }
    }
}
