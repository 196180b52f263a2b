package dev.lacuna.engine.model.sequential;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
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
    private final int firstChanging;
    private final double[][] changing;
    private final double[][] sum;
    private final Cholesky[] factors;
    private boolean factoredOnce;

    private record Key(int visits, List<Integer> gaps) {}

    /**
     * @param rows each subject's z, cut after the last visit that the chain holds; NaN in a gap
     * @param prior the lower triangle D_0
     */
    public MonotoneData(int covariates, int visits, List<double[]> rows, double[][] prior) {
        this.covariates = covariates;
        this.visits = visits;
        counts = new int[visits];
        fixed = new double[visits][][];
        factors = new Cholesky[visits];
        for (int j = 0; j < visits; j++) {
            fixed[j] = Matrices.triangle(covariates + j + 1);
            factors[j] = new Cholesky(covariates + j + 1);
        }
        patterns = addRows(rows);
        for (int j = visits - 1; j >= 0; j--) {
            double[][] later = j == visits - 1 ? prior : fixed[j + 1];
            for (int k = 0; k < fixed[j].length; k++) {
                Matrices.addScaled(fixed[j][k], 1, later[k], k + 1);
            }
            counts[j] += j == visits - 1 ? 0 : counts[j + 1];
        }
        int first = covariates + visits;
        for (GapPattern pattern : patterns) {
            first = Math.min(first, pattern.firstGap());
        }
        firstChanging = first;
        changing = Matrices.triangle(covariates + visits);
        sum = Matrices.triangle(covariates + visits);
    }

    /** Adds each row to its last visit's products, and returns the gap patterns, longest first. */
    private GapPattern[] addRows(List<double[]> rows) {
        var groups = new LinkedHashMap<Key, List<double[]>>();
        for (double[] row : rows) {
            double[] z = row.clone();
            var gaps = new ArrayList<Integer>();
            for (int k = covariates; k < z.length; k++) {
                if (Double.isNaN(z[k])) {
                    z[k] = 0;
                    gaps.add(k);
                }
            }
            int held = z.length - covariates;
            counts[held - 1]++;
            Matrices.addOuter(fixed[held - 1], 1, z, z.length);
            if (!gaps.isEmpty()) {
                groups.computeIfAbsent(new Key(held, gaps), key -> new ArrayList<>())
                        .add(z);
            }
        }
        var found = new ArrayList<GapPattern>();
        groups.forEach((key, members) -> found.add(new GapPattern(
                key.visits, key.gaps.stream().mapToInt(k -> k).toArray(), members.toArray(double[][]::new))));
        found.sort(Comparator.comparingInt(pattern -> -pattern.visits()));
        return found.toArray(GapPattern[]::new);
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
        int from = factoredOnce ? firstChanging : 0;
        factoredOnce = true;
        for (int k = from; k < changing.length; k++) {
            Arrays.fill(changing[k], 0);
        }
        int next = 0;
        int singular = -1;
        for (int j = visits - 1; j >= 0; j--) {
            while (next < patterns.length && patterns[next].visits() > j) {
                patterns[next++].addTo(changing);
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
        for (GapPattern pattern : patterns) {
            if (!pattern.draw(regressions, rng)) {
                return false;
            }
        }
        return true;
    }
}
