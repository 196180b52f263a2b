package dev.lacuna.io.data;

import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Rows;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Counts the analysed outcomes that ADaM's DTYPE marks as derived, such as those carried forward. */
public final class DerivedRows {
    private static final int KINDS_NAMED = 10;

    private final @Nullable Column column;
    private final TreeSet<String> kinds = new TreeSet<>();
    private final Set<String> chosenAverages = new HashSet<>();
    private int count;

    DerivedRows(Header header, List<DataSpec.Condition> where) {
        column = header.find("DTYPE").orElse(null);
        for (DataSpec.Condition condition : where) {
            if (condition.column().equalsIgnoreCase("DTYPE")) {
                chosenAverages.addAll(condition.labels().stream()
                        .filter(DerivedRows::isAverage)
                        .toList());
            }
        }
    }

    /** Whether a DTYPE marks an average of one visit's readings, which is as much observed as they are. */
    public static boolean isAverage(String type) {
        return type.matches("(?i)AVERAGED?|AVG|MEAN|MEDIAN");
    }

    /** Takes a row whose outcome is analysed. */
    void read(Rows rows) {
        if (column != null && !rows.isMissing(column.index()) && !chosenAverages.contains(rows.label(column.index()))) {
            count++;
            kinds.add(rows.label(column.index()));
            if (kinds.size() > KINDS_NAMED) {
                kinds.pollLast();
            }
        }
    }

    void finish(ReadingNotes findings) {
        if (column != null && count > 0) {
            findings.warn("The analysis takes as observed " + Words.count(count, "row") + " whose " + column.name()
                    + " is " + Words.list(kinds) + ". Such values were derived, as by carrying one forward, and not"
                    + " seen. To leave them out, add " + column.name() + ": null to data.where."
                    + (kinds.stream().anyMatch(DerivedRows::isAverage)
                            ? " To keep the averages, list them there."
                            : ""));
        }
    }
}
