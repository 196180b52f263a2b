package dev.lacuna.io.data;

import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of each subject at each analysed visit. */
public final class OutcomeColumn {
    private static final Cells NONE = new Cells(new double[0], new int[0]);

    private final Column column;
    private final Responses responses;
    private final Occasions visits;
    private final ReadingNotes findings;

    /** Null for a continuous outcome. Otherwise the cells hold its codes. */
    private final @Nullable OutcomeLabels labels;

    private final List<Cells> bySubject = new ArrayList<>();

    /** By visit code. Row 0 means that there was none. */
    private record Cells(double[] values, int[] rows) {}

    public OutcomeColumn(
            Column column,
            Responses responses,
            Optional<ModelFamily.Levels> levels,
            Occasions visits,
            ReadingNotes findings) {
        this.column = column;
        this.responses = responses;
        this.visits = visits;
        this.findings = findings;
        labels = levels.isPresent() ? new OutcomeLabels(column, levels.get(), findings) : null;
    }

    /** Takes the row's outcome, and tells whether it has one. */
    public boolean read(Rows rows, int subject, String id, int visit) {
        boolean observed = !rows.isMissing(responses.outcome(visit).index());
        double value = observed ? value(rows, responses.outcome(visit), id) : Double.NaN;
        Cells cells = cells(subject, visit);
        if (cells.rows()[visit] == 0) {
            cells.rows()[visit] = rows.row();
            cells.values()[visit] = value;
        } else {
            findings.duplicates().add(id, visits.describe(visit), cells.rows()[visit], rows.row());
            if (observed) {
                cells.values()[visit] = value;
            }
        }
        return observed;
    }

    private double value(Rows rows, Column source, String id) {
        if (labels != null) {
            return labels.add(rows.label(source.index()));
        }
        double value = rows.number(source.index());
        if (Double.isNaN(value)) {
            String text = rows.text(source.index());
            boolean hasComma = Decimals.isNumber(text.replace(',', '.'));
            refuseText(
                    source,
                    id,
                    text,
                    rows.row(),
                    hasComma ? " In delimited text or a workbook, data.decimal sets the decimal mark." : "");
            return findings.standIn();
        }
        return value;
    }

    private void refuseText(Column source, String id, String text, int row, String advice) {
        String message = source.name() + " of subject " + Words.quote(id) + " is " + Words.quote(text)
                + ", which is not a finite number." + advice;
        findings.faults()
                .add("text in " + source.name(), source.fault(message, row).forSubject(id));
    }

    /** Whether some two of these subjects have a row at the same visit. */
    public boolean haveVisitInCommon(int[] subjects) {
        var seen = new BitSet();
        for (int subject : subjects) {
            int[] rows = cells(subject, 0).rows();
            for (int visit = 0; visit < rows.length; visit++) {
                if (rows[visit] != 0) {
                    if (seen.get(visit)) {
                        return true;
                    }
                    seen.set(visit);
                }
            }
        }
        return false;
    }

    /** Takes the subjects' ids and codes, and the visits' codes, in the trial's order. */
    public OutcomeGrid finish(List<String> ids, int[] subjects, int[] visitCodes) {
        List<String> levels = labels == null ? List.of() : labels.finish();
        double[][] values = new double[subjects.length][];
        for (int i = 0; i < subjects.length; i++) {
            // Let go of each subject as it is copied, so that a large trial is not held twice.
            Cells cells = subjects[i] < bySubject.size() ? bySubject.set(subjects[i], NONE) : NONE;
            values[i] = new double[visitCodes.length];
            for (int j = 0; j < visitCodes.length; j++) {
                int visit = visitCodes[j];
                if (visit < cells.rows().length && cells.rows()[visit] != 0) {
                    values[i][j] = decoded(cells, visit, ids.get(i));
                } else {
                    values[i][j] = visits.isAttended(visit) ? Double.NaN : standIn();
                }
            }
        }
        return OutcomeGrid.of(column.name(), values, levels);
    }

    private double decoded(Cells cells, int visit, String id) {
        double cell = cells.values()[visit];
        if (labels == null || Double.isNaN(cell)) {
            return cell;
        }
        double value = labels.value((int) cell);
        if (Double.isNaN(value)) {
            refuseText(
                    responses.outcome(visit),
                    id,
                    labels.label((int) cell),
                    cells.rows()[visit],
                    " If it is a level, list it in model.categories or in a response's levels.");
            return standIn();
        }
        return value;
    }

    private double standIn() {
        return labels == null ? findings.standIn() : labels.standIn();
    }

    private Cells cells(int subject, int visit) {
        while (bySubject.size() <= subject) {
            bySubject.add(NONE);
        }
        Cells cells = bySubject.get(subject);
        if (visit >= cells.rows().length) {
            int length = (visit / 4 + 1) * 4;
            cells = new Cells(Arrays.copyOf(cells.values(), length), Arrays.copyOf(cells.rows(), length));
            bySubject.set(subject, cells);
        }
        return cells;
    }
}
