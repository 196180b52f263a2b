package dev.lacuna.io.data;

import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Rows;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Applies a table's {@code where}, and says afterwards what it may have left out by mistake. */
final class RowFilter {
    /** How many distinct labels of a column are remembered for messages. */
    private static final int REMEMBERED = 1000;

    private final List<Test> tests = new ArrayList<>();
    private final String key;
    private final boolean complete;

    private record Test(Column column, Set<String> wanted, Set<String> seen) {}

    RowFilter(List<DataSpec.Condition> conditions, String key, Header header) {
        this.key = key;
        for (DataSpec.Condition condition : conditions) {
            header.require(condition.column(), key)
                    .ifPresent(column ->
                            tests.add(new Test(column, new LinkedHashSet<>(condition.labels()), new HashSet<>())));
        }
        complete = tests.size() == conditions.size();
    }

    /** Whether the table has every column that the conditions need. */
    boolean isComplete() {
        return complete;
    }

    boolean keeps(Rows rows) {
        boolean keeps = true;
        for (Test test : tests) {
            // A label such as NA can be asked for by name, though it also means missing.
            String written = Labels.of(rows.text(test.column().index()));
            String label = test.wanted().contains(written)
                    ? written
                    : rows.label(test.column().index());
            boolean met = test.wanted().contains(label);
            if (met || test.seen().size() < REMEMBERED) {
                test.seen().add(label);
            }
            keeps &= met;
        }
        return keeps;
    }

    /** Why no row was kept. */
    String whyNone(boolean anyRow) {
        if (!anyRow) {
            return "The file has a header but no rows.";
        }
        var message = new StringBuilder("No row meets every condition of " + key + ".");
        for (Test test : tests) {
            if (Collections.disjoint(test.wanted(), test.seen())) {
                message.append(" " + test.column().name() + " is never " + Words.list(test.wanted()) + ": it holds "
                        + Words.listInFull(Labels.sorted(test.seen())) + ".");
            }
        }
        return message.toString();
    }

    void warnOfNearMisses(ReadingNotes findings) {
        for (Test test : tests) {
            String name = test.column().name();
            var likenesses = new HashSet<String>();
            for (String label : test.wanted()) {
                likenesses.add(Labels.likeness(label));
                if (!label.isEmpty() && !test.seen().contains(label)) {
                    findings.warn(
                            key + " keeps rows whose " + name + " is " + Words.quote(label) + ", but there is none.");
                }
            }
            var near = new TreeSet<String>();
            for (String label : test.seen()) {
                if (!test.wanted().contains(label) && likenesses.contains(Labels.likeness(label))) {
                    near.add(label);
                }
            }
            // Past that many labels, which were remembered depends on the order of the rows.
            if (!near.isEmpty() && test.seen().size() < REMEMBERED) {
                findings.warn(key + " leaves out rows whose " + name + " is " + Words.list(near)
                        + ", which differs from a kept value only in letter case, spaces or zeros.");
            }
        }
    }
}
