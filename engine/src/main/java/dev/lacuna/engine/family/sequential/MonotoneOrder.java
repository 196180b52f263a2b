package dev.lacuna.engine.family.sequential;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Subjects as rows, sorted by how many visits a chain holds, most first. Those still in at a visit are the first rows.
 */
public class MonotoneOrder {

    /** The subject in each row. */
    private final int[] subjects;

    /** The row of each subject. */
    private final int[] rows;

    /** n_j by visit, with a 0 after the last. */
    private final int[] counts;

    /**
     * @param held by subject; those with fewer than {@code least} get no row
     * @param together patterns whose subjects get adjacent rows, so that a pass over one stays in the cache
     */
    public MonotoneOrder(int[] held, int least, int visits, List<Gaps> together) {
        // By subject: the pattern counted from 1, or 0 for none.
        var patterns = new int[held.length];
        for (int k = 0; k < together.size(); k++) {
            for (int subject : together.get(k).subjects()) {
                patterns[subject] = k + 1;
            }
        }
        subjects = IntStream.range(0, held.length)
                .filter(i -> held[i] >= least)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> -held[i]).thenComparingInt(i -> patterns[i]))
                .mapToInt(i -> i)
                .toArray();
        rows = new int[held.length];
        counts = new int[visits + 1];
        for (int r = 0; r < subjects.length; r++) {
            rows[subjects[r]] = r;
            for (int j = 0; j < held[subjects[r]]; j++) {
                counts[j]++;
            }
        }
    }

    /** The subject in each row. The caller must not change it. */
    public int[] subjects() {
        return subjects;
    }

    /** The row of each of these subjects; 0 for one who has none. */
    public int[] rowsOf(int[] chosen) {
        return Arrays.stream(chosen).map(i -> rows[i]).toArray();
    }

    /** n_j; 0 after the last visit. The rows from count(j + 1) to count(j) are those whose last visit is j. */
    public int count(int visit) {
        return counts[visit];
    }
}
