package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import java.util.List;

/**
 * The cross-products D_j of z = (x, y_1..y_j) over the subjects not yet dropped out, with their gaps filled in.
 * Products of observed values never change, so an iteration costs nothing for a subject without gaps.
 */
public final class MonotoneData {
    private final int covariates;
    private final int visits;
    private final int[] counts;
    private final double[][][] fixed;
    private final GapPattern[] patterns;
    private final int[] gapColumns;
    private final double[][] joint;
    private final double[][] changing;
    private final double[][] sum;
    private final Cholesky[] factors;
    private boolean factoredOnce;

    /**
     * @param rows each subject's z, cut after the last visit that the chain holds, with zeros in the gaps
     * @param gaps shortest first
     * @param prior the lower triangle D_0
     */
    public MonotoneData(int covariates, int visits, double[][] rows, List<Gaps> gaps, double[][] prior) {
        this.covariates = covariates;
        this.visits = visits;
        counts = new int[visits];
        fixed = new double[visits][][];
        factors = new Cholesky[visits];
        for (int j = 0; j < visits; j++) {
            fixed[j] = Matrices.triangle(covariates + j + 1);
            factors[j] = new Cholesky(covariates + j + 1);
        }
        for (double[] z : rows) {
            int held = z.length - covariates;
            if (held > 0) {
                counts[held - 1]++;
                Matrices.addOuter(fixed[held - 1], 1, z, z.length);
            }
        }
        for (int j = visits - 1; j >= 0; j--) {
            double[][] later = j == visits - 1 ? prior : fixed[j + 1];
            for (int k = 0; k < fixed[j].length; k++) {
                Matrices.addScaled(fixed[j][k], 1, later[k], k + 1);
            }
            counts[j] += j == visits - 1 ? 0 : counts[j + 1];
        }
        patterns = gaps.stream()
                .map(pattern -> new GapPattern(
                        pattern,
                        covariates,
                        Arrays.stream(pattern.subjects()).mapToObj(i -> rows[i]).toArray(double[][]::new)))
                .toArray(GapPattern[]::new);
        gapColumns = gaps.stream()
                .flatMapToInt(pattern -> Arrays.stream(pattern.visits()))
                .distinct()
                .sorted()
                .map(j -> covariates + j)
                .toArray();
        joint = new double[covariates + visits][covariates + visits];
        changing = Matrices.triangle(covariates + visits);
        sum = Matrices.triangle(covariates + visits);
    }

    /** n_j. */
    public int count(int visit) {
        return counts[visit];
    }

    /** The factor of D_j, after {@link #factor}. */
    public Cholesky factorOf(int visit) {
        return factors[visit];
    }

    /** Fills the gaps with noise as wide as the observed values. */
    public void start(Rng rng) {
        var sd = new double[covariates + visits];
        for (int j = 0; j < visits; j++) {
            sd[covariates + j] = Math.sqrt(fixed[j][covariates + j][covariates + j] / counts[j]);
        }
        for (GapPattern pattern : patterns) {
            pattern.start(sd, rng);
        }
    }

    /** Factors each D_j. Rows before the first gap never change. Returns the first visit whose D_j is singular, or -1. */
    public int factor() {
        int from = !factoredOnce ? 0 : gapColumns.length > 0 ? gapColumns[0] : changing.length;
        factoredOnce = true;
        for (int k = from; k < changing.length; k++) {
            Arrays.fill(changing[k], 0);
        }
        int next = patterns.length - 1;
        int singular = -1;
        for (int j = visits - 1; j >= 0; j--) {
            while (next >= 0 && patterns[next].visits() > j) {
                patterns[next--].addTo(changing);
            }
            int size = covariates + j + 1;
            for (int k = from; k < size; k++) {
                double[] target = sum[k];
                double[] constant = fixed[j][k];
                double[] varying = changing[k];
                for (int t = 0; t <= k; t++) {
                    target[t] = constant[t] + varying[t];
                }
            }
            if (!factors[j].factor(sum, from, size)) {
                singular = j;
            }
        }
        return singular;
    }

    /** Draws the gaps. False if the regressions are degenerate. */
    public boolean drawGaps(Regressions regressions, Rng rng) {
        for (int gap : gapColumns) {
            Arrays.fill(joint[gap], 0);
        }
        int summed = 0;
        for (GapPattern pattern : patterns) {
            for (; summed < pattern.visits(); summed++) {
                double[] h = regressions.row(summed);
                for (int a = 0; a < gapColumns.length && gapColumns[a] < h.length; a++) {
                    Matrices.addScaled(joint[gapColumns[a]], h[gapColumns[a]], h, h.length);
                }
            }
            if (!pattern.draw(joint, rng)) {
                return false;
            }
        }
        return true;
    }
}
