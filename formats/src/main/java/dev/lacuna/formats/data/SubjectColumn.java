package dev.lacuna.formats.data;

import dev.lacuna.engine.input.Limit;
import dev.lacuna.formats.table.Rows;
import dev.lacuna.formats.text.Decimals;
import dev.lacuna.formats.text.Labels;
import dev.lacuna.formats.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Who is in the trial. Until the end, subjects are known by their codes, in order of appearance. */
final class SubjectColumn {
    /** Ids that are not numbers stand out when they are at most one in this many. */
    private static final int STRAY_SHARE = 20;

    private final Column column;
    private final Findings findings;
    private final Dictionary ids = new Dictionary();
    private final Set<String> passedOver = new HashSet<>();

    SubjectColumn(Column column, Findings findings) {
        this.column = column;
        this.findings = findings;
    }

    /** The code of the row's subject, or -1 if it has none. */
    int read(Rows rows) {
        String id = rows.label(column.index());
        if (id.isEmpty()) {
            findings.faults()
                    .add(
                            "rows with no subject",
                            column.fault("The row has no subject: " + column.name() + " is missing.", rows.row()));
            return -1;
        }
        int code = ids.add(id);
        findings.requireWithin(Limit.SUBJECTS, ids.size(), column);
        return code;
    }

    /** Notes the subject of a row that {@code data.where} leaves out. */
    void passOver(Rows rows) {
        if (!rows.isMissing(column.index()) && passedOver.add(rows.label(column.index()))) {
            findings.requireWithin(Limit.SUBJECTS, passedOver.size(), column);
        }
    }

    /** Those with a row that {@code data.where} left out. */
    Set<String> passedOver() {
        return passedOver;
    }

    String id(int subject) {
        return ids.label(subject);
    }

    /** The ids in the trial's order. */
    List<String> finish(OutcomeColumn outcome) {
        var sorted = new ArrayList<>(ids.labels());
        Collections.sort(sorted);
        var leftOut = new TreeSet<String>();
        for (String id : passedOver) {
            if (ids.find(id) < 0) {
                leftOut.add(id);
            }
        }
        if (!leftOut.isEmpty()) {
            findings.warn("data.where keeps no row of " + Words.count(leftOut.size(), "subject")
                    + ", who are therefore not analysed: " + Words.list(leftOut) + ".");
        }
        refuseSplitSubjects(sorted, outcome);
        warnOfStrayText(sorted);
        return sorted;
    }

    /** Ids such as 006 and 6 are two subjects if both have a row at one visit. If not, they may be one. */
    private void refuseSplitSubjects(List<String> sorted, OutcomeColumn outcome) {
        for (List<String> group : Labels.lookAlikes(sorted)) {
            if (!outcome.haveVisitInCommon(ids.codes(group))) {
                findings.refuseLookAlikes(column, group);
            }
        }
    }

    private void warnOfStrayText(List<String> sorted) {
        var texts = new ArrayList<String>();
        for (String id : sorted) {
            if (!Decimals.isNumber(id)) {
                texts.add(id);
            }
        }
        if (!texts.isEmpty() && texts.size() <= sorted.size() / STRAY_SHARE) {
            findings.warn("The ids in " + column.name() + " are numbers, but for " + Words.list(texts)
                    + ". Each is taken as a subject.");
        }
    }

    int[] codes(List<String> sorted) {
        return ids.codes(sorted);
    }
}
