package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.TableFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The rows that repeat a subject's visit. They are refused once it is known which column tells them apart. */
final class DuplicateRows {
    private static final int MOST_COMPARED = 200;

    private final List<Duplicate> found = new ArrayList<>();
    private int uncompared;

    private record Duplicate(String subject, String occasion, Differences.Pair rows) {}

    void add(String subject, String occasion, int firstRow, int row) {
        if (found.size() < MOST_COMPARED) {
            found.add(new Duplicate(subject, occasion, new Differences.Pair(firstRow, row)));
        } else {
            uncompared++;
        }
    }

    /** @param outcomes their columns, in which a difference explains nothing */
    void refuse(TableFile file, Collection<String> outcomes, FaultList faults) {
        if (found.isEmpty()) {
            return;
        }
        var differences =
                Differences.of(file, found.stream().map(Duplicate::rows).toList(), outcomes);
        List<Fault> all =
                found.stream().map(duplicate -> fault(duplicate, differences)).toList();
        for (int k = 0; k < all.size() + uncompared; k++) {
            // Those beyond the first few are only counted, so any of them will do.
            faults.add("duplicate rows", all.get(Math.min(k, all.size() - 1)));
        }
    }

    private static Fault fault(Duplicate duplicate, Differences differences) {
        Differences.Pair rows = duplicate.rows;
        String advice = differences
                .within(rows)
                .map(by -> "They differ in " + by.column() + ", which is " + Words.quote(by.first()) + " and "
                        + Words.quote(by.second()) + ". Choose with data.where, or remove one.")
                .orElse("Remove one, or choose with data.where.");
        return Fault.of("Subject " + Words.quote(duplicate.subject) + " has duplicate rows for " + duplicate.occasion
                        + ": rows " + rows.first() + " and " + rows.second() + ". " + advice)
                .atRow(rows.second())
                .forSubject(duplicate.subject);
    }
}
