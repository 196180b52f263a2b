package dev.lacuna.io.draft;

import dev.lacuna.io.data.Differences;
import dev.lacuna.io.table.Rows;
import dev.lacuna.io.table.TableFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How many rows the first subjects have at their visits after baseline.
 *
 * @param occasions those of a subject that have an outcome
 * @param surplus the rows beyond one for each
 * @param pairs some of those, each with the first row of its occasion
 */
record Crowding(int occasions, int surplus, List<Differences.Pair> pairs) {
    private static final int MOST_OCCASIONS = 100_000;
    private static final int MOST_PAIRS = 200;

    /** @param occasion the columns that name one; the first is that of visits */
    static Crowding of(
            TableFile file, Predicate<Rows> keeps, Profile subject, List<Profile> occasion, Profile outcome) {
        return Survey.read(file, rows -> {
            var watched = new Watched();
            var firstRows = new HashMap<List<String>, Integer>();
            var pairs = new ArrayList<Differences.Pair>();
            int surplus = 0;
            while (rows.next() && firstRows.size() < MOST_OCCASIONS) {
                // Whatever is kept, the same subjects are watched.
                int number = watched.number(rows.label(subject.index()));
                if (number < 0 || !keeps.test(rows) || rows.isMissing(outcome.index())) {
                    continue;
                }
                var key = new ArrayList<String>();
                occasion.forEach(column -> key.add(rows.label(column.index())));
                if (!key.isEmpty()
                        && (key.get(0).isEmpty()
                                || Visits.whyNotAnalysed(key.get(0)).isPresent())) {
                    continue;
                }
                key.add(Integer.toString(number));
                Integer first = firstRows.putIfAbsent(key, rows.row());
                if (first != null && ++surplus <= MOST_PAIRS) {
                    pairs.add(new Differences.Pair(first, rows.row()));
                }
            }
            return Optional.of(new Crowding(firstRows.size(), surplus, pairs));
        });
    }

    double surplusOfEach() {
        return (double) surplus / Math.max(1, occasions);
    }
}
