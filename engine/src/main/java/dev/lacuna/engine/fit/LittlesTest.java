package dev.lacuna.engine.fit;

import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.results.HypothesisTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Little's (1988) test that values are missing completely at random: do the patterns' means differ? With mu and Sigma
 * estimated by maximum likelihood, and cut to the columns of each pattern g,
 *
 * <pre>
 * d^2 = sum of n_g (mean_g - mu)' inverse(Sigma) (mean_g - mu)
 * </pre>
 *
 * <p>It is chi-square, with df the sum of the patterns' counts of columns, less the table's.
 */
public final class LittlesTest {
    /** Patterns times columns cubed, which is the work of one EM step. */
    private static final double MOST_WORK = 2e7;

    private LittlesTest() {}

    /** Nothing if there is one pattern, too many to work through, or no estimate of the covariance. */
    public static Optional<HypothesisTest> of(OutcomeGrid table) {
        int columns = table.values()[0].length;
        Map<BitSet, List<double[]>> byPattern = rowsByPattern(table);
        int df = byPattern.keySet().stream().mapToInt(BitSet::cardinality).sum() - columns;
        if (df <= 0 || byPattern.size() * (double) columns * columns * columns > MOST_WORK) {
            return Optional.empty();
        }
        double[] centres = table.means();
        var sds = new double[columns];
        Arrays.setAll(sds, j -> Math.sqrt(table.variance(j)));
        var patterns = new ArrayList<PatternSums>();
        byPattern.forEach(
                (seen, rows) -> patterns.add(PatternSums.of(seen.stream().toArray(), rows, centres, sds)));
        Optional<IncompleteNormal> normal = IncompleteNormal.fit(patterns, columns);
        if (normal.isEmpty()) {
            return Optional.empty();
        }
        double statistic = 0;
        for (PatternSums pattern : patterns) {
            statistic += pattern.count() * normal.get().squaredDistance(pattern);
        }
        return Double.isFinite(statistic) ? Optional.of(HypothesisTest.of("mcar", statistic, df)) : Optional.empty();
    }

    /** By the columns that have values. Rows with none are left out. */
    private static Map<BitSet, List<double[]>> rowsByPattern(OutcomeGrid table) {
        var byPattern = new LinkedHashMap<BitSet, List<double[]>>();
        for (double[] row : table.values()) {
            var seen = new BitSet();
            for (int j = 0; j < row.length; j++) {
                seen.set(j, !Double.isNaN(row[j]));
            }
            byPattern.computeIfAbsent(seen, key -> new ArrayList<>()).add(row);
        }
        byPattern.remove(new BitSet());
        return byPattern;
    }
}
