package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import java.util.List;

/**
 * D_j = D_j0 + Z_j'Z_j (Tang 2025, eq. 8): the cross-products of z = (x, y_1..y_j) over the prior and the subjects not
 * yet dropped out, with their gaps filled in. Products of observed values never change, so an iteration costs nothing
 * for a subject without gaps. Matrices here are lower triangles by column and column of z, unless they say otherwise.
 */
public final class MonotoneData {
    private final int covariates;
    private final int visits;

    /** n_j by visit. */
    private final int[] counts;

    /** By visit: D_j with zeros in the gaps. */
    private final double[][][] fixed;

    /** Shortest first. */
    private final GapPattern[] patterns;

    /** The columns in which any subject has a gap, in order. */
    private final int[] gapColumns;

    /** The H of {@link GapPattern} for the pattern in hand. It is square, and only the gaps' rows are kept. */
    private final double[][] joint;

    /** What the gaps add to D_j, for the visit in hand. */
    private final double[][] changing;

    /** D_j, for the visit in hand. */
    private final double[][] sum;

    /** By visit: B, with D_j = B B'. */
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
        // Each subject is counted at their last visit, and then each visit takes in the next.
        for (double[] z : rows) {
            int held = z.length - covariates;
            if (held > 0) {
                counts[held - 1]++;
                Matrices.addOuter(fixed[held - 1], 1, z, z.length);
            }
        }
        for (int j = visits - 1; j >= 0; j--) {
            boolean isLast = j == visits - 1;
            Matrices.addScaled(fixed[j], 1, isLast ? prior : fixed[j + 1]);
            counts[j] += isLast ? 0 : counts[j + 1];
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
            int column = covariates + j;
            sd[column] = Math.sqrt(fixed[j][column][column] / counts[j]);
        }
        for (GapPattern pattern : patterns) {
            pattern.start(sd, rng);
        }
    }

    /** Factors each D_j. Returns the first visit whose D_j is singular, or -1. */
    public int factor() {
        int from = factoredOnce ? firstChangingRow() : 0;
        factoredOnce = true;
        for (int k = from; k < changing.length; k++) {
            Arrays.fill(changing[k], 0);
        }
        int next = patterns.length - 1;
        int singular = -1;
        for (int j = visits - 1; j >= 0; j--) {
            while (next >= 0 && patterns[next].visits() > j) {
                patterns[next].addTo(changing);
                next--;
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

    /** The rows of D_j before the first gap's never change, and so neither do those of B. */
    private int firstChangingRow() {
        return gapColumns.length > 0 ? gapColumns[0] : covariates + visits;
    }

    /** The I step: draws the gaps given the regressions (Tang 2016, eq. 20). False if those are degenerate. */
    public boolean drawGaps(Regressions regressions, Rng rng) {
        for (int gap : gapColumns) {
            Arrays.fill(joint[gap], 0);
        }
        // Each pattern's H is the last one's, plus the visits that it has more.
        int visitsInJoint = 0;
        for (GapPattern pattern : patterns) {
            for (int j = visitsInJoint; j < pattern.visits(); j++) {
                addToJoint(regressions.row(j));
            }
            visitsInJoint = pattern.visits();
            if (!pattern.draw(joint, rng)) {
                return false;
            }
        }
        return true;
    }

    /** H += h h'. */
    private void addToJoint(double[] h) {
        for (int gap : gapColumns) {
            if (gap < h.length) {
                Matrices.addScaled(joint[gap], h[gap], h, h.length);
            }
        }
    }
}
