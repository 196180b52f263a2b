package dev.lacuna.io.crossover;

import dev.lacuna.engine.family.crossover.CrossoverLayout;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.data.Column;
import dev.lacuna.io.data.Dictionary;
import dev.lacuna.io.data.ReadingNotes;
import dev.lacuna.io.data.VisitColumn;
import dev.lacuna.io.table.Rows;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The treatment that each subject of a crossover trial had in each period. */
final class TreatmentColumn {
    private final Column column;
    private final VisitColumn periods;
    private final ReadingNotes findings;
    private final Dictionary treatments = new Dictionary();
    private final Map<Stay, Given> given = new HashMap<>();
    private boolean inDoubt;

    private record Stay(int subject, int period) {}

    private record Given(int treatment, int row) {}

    TreatmentColumn(Column column, VisitColumn periods, ReadingNotes findings) {
        this.column = column;
        this.periods = periods;
        this.findings = findings;
    }

    /** A row with no outcome need not name a treatment: the subject may have had none. */
    void read(Rows rows, int subject, String id, int period, boolean hasOutcome) {
        String label = rows.label(column.index());
        if (label.isEmpty()) {
            if (hasOutcome) {
                inDoubt = true;
                refuse(
                        "rows with no treatment",
                        "has an outcome but no treatment in " + periods.describe(period) + ": " + column.name()
                                + " is missing.",
                        rows,
                        id);
            }
            return;
        }
        int treatment = treatments.add(label);
        findings.requireWithin(Limit.DESIGN_COLUMNS, treatments.size(), column);
        Given first = given.putIfAbsent(new Stay(subject, period), new Given(treatment, rows.row()));
        if (first != null && first.treatment != treatment) {
            inDoubt = true;
            refuse(
                    "periods with two treatments",
                    "has two treatments in " + periods.describe(period) + ": "
                            + Words.quote(treatments.label(first.treatment)) + " in row " + first.row + " and "
                            + Words.quote(label) + " in row " + rows.row() + ".",
                    rows,
                    id);
        }
    }

    /** The treatments, the reference first; empty if it is in doubt who had which. */
    Optional<CrossoverLayout.Levels> finish(String reference) {
        List<String> levels = Labels.sorted(treatments.labels());
        inDoubt |= findings.refuseAnyLookAlikes(column, levels);
        if (!levels.contains(reference)) {
            String message = "data.reference names " + Words.quote(reference) + ", which is not a treatment in "
                    + column.name() + "." + Words.hint(reference, levels, "treatments");
            findings.faults().add(Fault.of(message).inColumn(column.name()));
        }
        Collections.rotate(levels.subList(0, levels.indexOf(reference) + 1), 1);
        return inDoubt || levels.isEmpty()
                ? Optional.empty()
                : Optional.of(new CrossoverLayout.Levels(column.name(), levels));
    }

    /** By subject and period, whose codes are in the trial's order, an index into the levels or -1. */
    int[][] given(int[] subjects, int[] periodCodes, List<String> levels) {
        int[] positions = treatments.positions(levels);
        var result = new int[subjects.length][periodCodes.length];
        for (int i = 0; i < subjects.length; i++) {
            for (int j = 0; j < periodCodes.length; j++) {
                Given found = given.get(new Stay(subjects[i], periodCodes[j]));
                result[i][j] = found == null ? -1 : positions[found.treatment];
            }
        }
        return result;
    }

    private void refuse(String kind, String predicate, Rows rows, String id) {
        findings.faults()
                .add(
                        kind,
                        column.fault("Subject " + Words.quote(id) + " " + predicate, rows.row())
                                .forSubject(id));
    }
}
