package dev.lacuna.io.data;

import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Rows;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A column of the table of subjects as it was written, so that the data's own copy of it can be compared. */
final class SubjectLabels {
    /** Relative. Dataset-JSON from SAS has 12 digits where a transport file has 16. */
    private static final double ROUNDING = 1e-9;

    private final Column column;
    private final List<String> labels = new ArrayList<>();
    private final BitSet refused = new BitSet();

    SubjectLabels(Column column) {
        this.column = column;
    }

    String name() {
        return column.name();
    }

    /** Takes the next subject's row. */
    void read(Rows rows) {
        labels.add(rows.label(column.index()));
    }

    String label(int subject) {
        return labels.get(subject);
    }

    /** Refuses a row of the data whose copy of this column says something else. */
    void compare(Rows rows, Column copy, int subject, String id, FaultList faults) {
        String own = label(subject);
        String other = rows.label(copy.index());
        if (other.isEmpty() || own.isEmpty() || other.equals(own) || refused.get(subject)) {
            return;
        }
        double number = Decimals.parse(own);
        if (!(Math.abs(Decimals.parse(other) - number) <= ROUNDING * Math.abs(number))) {
            refused.set(subject);
            String message = copy.name() + " of subject " + Words.quote(id) + " is " + Words.quote(other)
                    + " here, but " + Words.quote(own) + " in the table of subjects.";
            faults.add(
                    "disagreements about " + copy.name(),
                    copy.fault(message, rows.row()).forSubject(id));
        }
    }
}
