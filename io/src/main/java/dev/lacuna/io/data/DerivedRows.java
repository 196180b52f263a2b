package dev.lacuna.io.data;

import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Rows;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Counts the analysed outcomes that ADaM's DTYPE marks as derived, such as those carried forward. */
final class DerivedRows {
    private static final int KINDS_NAMED = 10;

    private final @Nullable Column column;
    private final TreeSet<String> kinds = new TreeSet<>();
    private int count;

    DerivedRows(Header header) {
        column = header.find("DTYPE").orElse(null);
    }

    /** Takes a row whose outcome is analysed. */
    void read(Rows rows) {
        if (column != null && !rows.isMissing(column.index())) {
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
                    + " seen. To leave them out, add " + column.name() + ": null to data.where.");
        }
    }
}
