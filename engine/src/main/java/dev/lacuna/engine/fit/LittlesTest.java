package dev.lacuna.engine.fit;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.results.HypothesisTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** Little's (1988) test that values are missing completely at random: do the patterns' means differ? */
public final class LittlesTest {
    private static final int MOST_STEPS = 5000;

    /** Patterns times columns cubed, which is the work of one EM step. */
    private static final double MOST_WORK = 2e7;

    private final int d;
    private final List<Group> groups = new ArrayList<>();
    private final double[] mean;
    private final double[][] covariance;
    private final double[][] block;
    private final Cholesky factor;
    private int rows;

    /** One pattern's sums and cross-products, of standardised values. */
    private record Group(int[] seen, int count, double[] sums, double[][] products) {}

    private LittlesTest(OutcomeGrid table) {
        d = table.values()[0].length;
        mean = new double[d];
        covariance = new double[d][d];
        block = Matrices.triangle(d);
        factor = new Cholesky(d);
        var byPattern = new LinkedHashMap<BitSet, List<double[]>>();
        for (double[] row : table.values()) {
            var seen = new BitSet();
            for (int j = 0; j < d; j++) {
                seen.set(j, !Double.isNaN(row[j]));
            }
            byPattern.computeIfAbsent(seen, key -> new ArrayList<>()).add(row);
        }
        byPattern.remove(new BitSet());
        double[] centres = table.means();
        var sds = new double[d];
        for (int j = 0; j < d; j++) {
            sds[j] = Math.sqrt(table.variance(j));
            covariance[j][j] = 1;
        }
        if (byPattern.size() * (double) d * d * d <= MOST_WORK) {
            byPattern.forEach((seen, members) -> add(seen.stream().toArray(), members, centres, sds));
        }
    }

    private void add(int[] seen, List<double[]> members, double[] centres, double[] sds) {
        var group = new Group(seen, members.size(), new double[seen.length], new double[seen.length][seen.length]);
        var z = new double[seen.length];
        for (double[] row : members) {
            for (int a = 0; a < z.length; a++) {
                z[a] = (row[seen[a]] - centres[seen[a]]) / sds[seen[a]];
            }
            Matrices.addScaled(group.sums, 1, z, z.length);
            for (int a = 0; a < z.length; a++) {
                Matrices.addScaled(group.products[a], z[a], z, z.length);
            }
        }
        groups.add(group);
        rows += members.size();
    }

    /** Nothing if there is one pattern, too many to work through, or no estimate of the covariance. */
    public static Optional<HypothesisTest> of(OutcomeGrid table) {
        var test = new LittlesTest(table);
        int df = test.groups.stream().mapToInt(group -> group.seen.length).sum() - test.d;
        if (df <= 0 || !test.maximise()) {
            return Optional.empty();
        }
        double statistic = 0;
        for (Group group : test.groups) {
            statistic += test.distance(group);
        }
        return Double.isFinite(statistic) ? Optional.of(HypothesisTest.of("mcar", statistic, df)) : Optional.empty();
    }

    private double distance(Group group) {
        if (!factorBlock(group.seen)) {
            return Double.NaN;
        }
        var gap = new double[group.seen.length];
        Arrays.setAll(gap, a -> group.sums[a] / group.count - mean[group.seen[a]]);
        factor.solveLower(gap, gap.length);
        return group.count * Matrices.dot(gap, gap, gap.length);
    }

    /**
     * EM. With W the inverse of a pattern's block, and u and M the sum and cross-products of its deviations, a step adds
     * S (sum of W u) / n to the mean, and S (sum of W M W - n_g W) S / n to the second moments about the old mean.
     */
    private boolean maximise() {
        var score = new double[d];
        var curvature = new double[d][d];
        var work = new double[4][d][d];
        for (int step = 0; step < MOST_STEPS; step++) {
            Arrays.fill(score, 0);
            Matrices.clear(curvature);
            for (Group group : groups) {
                if (!factorBlock(group.seen)) {
                    return false;
                }
                expect(group, score, curvature, work);
            }
            double[] move = Matrices.multiply(covariance, score);
            Matrices.sandwich(covariance, curvature, d, work[0], work[1]);
            double largest = 0;
            for (int j = 0; j < d; j++) {
                mean[j] += move[j];
                for (int k = 0; k < d; k++) {
                    double change = work[1][j][k] - move[j] * move[k];
                    covariance[j][k] += change;
                    largest = Math.max(largest, Math.abs(change) + Math.abs(move[j]));
                }
            }
            if (largest < 1e-9) {
                return true;
            }
        }
        return false;
    }

    private void expect(Group group, double[] score, double[][] curvature, double[][][] work) {
        int[] seen = group.seen;
        double[][] w = work[0];
        factor.invert(w, seen.length);
        for (int a = 0; a < seen.length; a++) {
            double deviations = group.sums[a] - group.count * mean[seen[a]];
            for (int b = 0; b < seen.length; b++) {
                score[seen[b]] += w[a][b] * deviations / rows;
                work[1][a][b] = group.products[a][b] - mean[seen[a]] * group.sums[b] - deviations * mean[seen[b]];
            }
        }
        Matrices.sandwich(w, work[1], seen.length, work[2], work[3]);
        for (int a = 0; a < seen.length; a++) {
            for (int b = 0; b < seen.length; b++) {
                curvature[seen[a]][seen[b]] += (work[3][a][b] - group.count * w[a][b]) / rows;
            }
        }
    }

    private boolean factorBlock(int[] seen) {
        for (int a = 0; a < seen.length; a++) {
            for (int b = 0; b <= a; b++) {
                block[a][b] = covariance[seen[a]][seen[b]];
            }
        }
        return factor.factor(block, seen.length);
    }
}
