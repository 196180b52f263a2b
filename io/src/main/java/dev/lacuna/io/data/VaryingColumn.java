package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.io.table.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A covariate that every subject must have at every analysed visit. */
final class VaryingColumn {
    private final Column column;
    private final ReadingNotes findings;
    private final CovariateColumn cells;

    /** By subject and visit code: the number of its cell, from 1. 0 means that there was no row. */
    private final List<int[]> numbers = new ArrayList<>();

    private int count;

    VaryingColumn(Column column, boolean categorical, ReadingNotes findings) {
        this.column = column;
        this.findings = findings;
        cells = new CovariateColumn(column, categorical, true, findings);
    }

    void read(Rows rows, int subject, int visit) {
        while (numbers.size() <= subject) {
            numbers.add(new int[0]);
        }
        if (visit >= numbers.get(subject).length) {
            numbers.set(subject, Arrays.copyOf(numbers.get(subject), visit + 4));
        }
        cells.read(rows, count, true);
        numbers.get(subject)[visit] = ++count;
    }

    /** Takes the subjects' ids and codes, and the visits' codes, in the trial's order. */
    Covariate finish(List<String> ids, int[] subjects, VisitColumn visits, int[] visitCodes) {
        int n = subjects.length;
        var owners = new ArrayList<String>();
        int[] present = new int[n * visitCodes.length];
        for (int visit : visitCodes) {
            for (int i = 0; i < n; i++) {
                int[] ofSubject = subjects[i] < numbers.size() ? numbers.get(subjects[i]) : new int[0];
                if (visit < ofSubject.length && ofSubject[visit] != 0) {
                    present[owners.size()] = ofSubject[visit] - 1;
                    owners.add(ids.get(i));
                } else if (visits.isAttended(visit)) {
                    refuseAbsent(ids.get(i), visits.label(visit));
                }
            }
        }
        Covariate all = cells.finish(owners, Arrays.copyOf(present, owners.size()));
        var byVisit = new ArrayList<Covariate>();
        for (int from = 0; from < present.length; from += n) {
            byVisit.add(
                    owners.size() == present.length
                            ? slice(all, from, from + n)
                            : CovariateColumn.standIn(column.name(), n, findings));
        }
        return new Covariate.Varying(column.name(), byVisit);
    }

    private static Covariate slice(Covariate all, int from, int to) {
        return all instanceof Covariate.Factor factor
                ? new Covariate.Factor(all.name(), factor.levels(), Arrays.copyOfRange(factor.codes(), from, to))
                : new Covariate.Numeric(all.name(), Arrays.copyOfRange(((Covariate.Numeric) all).values(), from, to));
    }

    private void refuseAbsent(String id, String visit) {
        String message = "Subject " + Words.quote(id) + " has no row at visit " + Words.quote(visit)
                + ", where the time-varying covariate " + column.name() + " is needed. Add one, with an empty outcome.";
        findings.faults()
                .add(
                        "absent rows for " + column.name(),
                        Fault.of(message).inColumn(column.name()).forSubject(id));
    }
}
