package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.sequential.MonotoneColumns;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;

/**
 * For a block of rows, the normal of one visit's latent values given the other visits', before truncation. With
 * mu_i = A x_i, and P the inverse of the leading s_i by s_i block of R, z_ij is N(m_i, v_i^2):
 *
 * <pre>
 * m_i = mu_ij - sum over k != j of P_jk (z_ik - mu_ik) / P_jj          v_i^2 = 1 / P_jj
 * </pre>
 *
 * <p>Rows are counted from the block's first.
 */
final class LatentConditional {
    /** m_i by row, for the visit last conditioned on the others. */
    final double[] centres;

    /** v_i by row. */
    final double[] sds;

    /** 1 / v_i by row. */
    final double[] inverseSds;

    private final ProbitState state;
    private final MonotoneColumns data;
    private final int p;

    /** The block's first row in {@code data}. */
    private final int first;

    /** By visit: how many of the block's rows are still in, with a 0 after the last. */
    private final int[] counts;

    /** x by visit, term and row. */
    private final double[][][] columns;

    /** mu by visit and row. */
    private final double[][] means;

    /** z - mu, by visit and row. */
    private final double[][] residuals;

    /** P_jk by k, for the visit and the s_i in hand. */
    private final double[] precisionRow;

    /** -P_jk / P_jj by k, and 0 at j. */
    private final double[] slopes;

    /** For the rows of {@code data} in [first, end). */
    LatentConditional(Design design, ProbitState state, MonotoneColumns data, int first, int end) {
        this.state = state;
        this.data = data;
        this.first = first;
        p = state.visits();
        int size = end - first;
        counts = new int[p + 1];
        Arrays.setAll(counts, j -> Math.max(0, Math.min(size, data.count(j) - first)));
        int[] subjects = Arrays.copyOfRange(data.subjects(), first, end);
        columns = new double[p][][];
        for (int j = 0; j < p; j++) {
            columns[j] = j == 0 || design.varies() ? design.columns(subjects, j) : columns[0];
        }
        means = new double[p][size];
        residuals = new double[p][size];
        centres = new double[size];
        sds = new double[size];
        inverseSds = new double[size];
        precisionRow = new double[p];
        slopes = new double[p];
    }

    int count(int visit) {
        return counts[visit];
    }

    /** Takes up the current coefficients, and the latent values of every visit. */
    void readState() {
        for (int j = 0; j < p; j++) {
            Arrays.fill(means[j], 0, counts[j], 0);
            Columns.addCombination(means[j], state.coefficients()[j], columns[j], columns[j].length, 0, counts[j]);
            readLatentValues(j);
        }
    }

    void readLatentValues(int j) {
        System.arraycopy(data.outcome(j), first, residuals[j], 0, counts[j]);
        Columns.addScaled(residuals[j], -1, means[j], 0, counts[j]);
    }

    /** Sets m_i and v_i for visit j. P is the sum of T_l T_l' over the rows l of T up to s_i, so it grows with s_i. */
    void conditionOnOthers(int j) {
        System.arraycopy(means[j], 0, centres, 0, counts[j]);
        Arrays.fill(precisionRow, 0);
        for (int last = j; last < p; last++) {
            double[] row = state.root()[last];
            Matrices.addScaled(precisionRow, row[j], row, last + 1);
            // The rows with this last visit.
            int from = counts[last + 1];
            int to = counts[last];
            double variance = 1 / precisionRow[j];
            double sd = Math.sqrt(variance);
            Arrays.fill(sds, from, to, sd);
            Arrays.fill(inverseSds, from, to, 1 / sd);
            for (int k = 0; k <= last; k++) {
                slopes[k] = k == j ? 0 : -precisionRow[k] * variance;
            }
            Columns.addCombination(centres, slopes, residuals, last + 1, from, to);
        }
    }

    /** Follows a change in the intercept of visit j, the one in hand. */
    void shiftIntercept(int j, double amount) {
        Matrices.shift(centres, amount, counts[j]);
        Matrices.shift(means[j], amount, counts[j]);
    }
}
