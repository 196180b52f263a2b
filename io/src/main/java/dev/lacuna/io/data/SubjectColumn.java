package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Rows;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Who is in the trial. Until the end, subjects are known by their codes, in order of appearance. */
final class SubjectColumn {
    /** Ids that are not numbers stand out when they are at most one in this many. */
    private static final int STRAY_SHARE = 20;

    private final Column column;
    private final ReadingNotes findings;
    private final Dictionary ids;
    private final Set<String> passedOver = new HashSet<>();
    private final BitSet withRows = new BitSet();

    /** Whether the table of subjects has settled who is in the trial. */
    private final boolean closed;

    private final SortedSet<String> outsiders = new TreeSet<>();
    private int outsideRows;

    SubjectColumn(Column column, ReadingNotes findings) {
        this.column = column;
        this.findings = findings;
        ids = new Dictionary();
        closed = false;
    }

    /** Admits only the subjects of a population, under the same codes. */
    SubjectColumn(Column column, SubjectColumn population, ReadingNotes findings) {
        this.column = column;
        this.findings = findings;
        ids = population.ids;
        closed = true;
        passedOver.addAll(population.passedOver);
    }

    /** The code of the row's subject, or -1 if it has none or is outside the population. */
    int read(Rows rows) {
        String id = rows.label(column.index());
        if (id.isEmpty()) {
            findings.faults()
                    .add(
                            "rows with no subject",
                            column.fault("The row has no subject: " + column.name() + " is missing.", rows.row()));
            return -1;
        }
        int code = closed ? ids.find(id) : ids.add(id);
        if (code < 0) {
            outsideRows++;
            outsiders.add(id);
            passOver(rows);
        } else {
            withRows.set(code);
            findings.requireWithin(Limit.SUBJECTS, ids.size(), column);
        }
        return code;
    }

    boolean hasRows() {
        return !withRows.isEmpty();
    }

    /** Why no row was read, if the population is the cause. */
    Optional<String> whyNone() {
        return outsiders.isEmpty()
                ? Optional.empty()
                : Optional.of("No row is of a subject in the population. " + column.name() + " has ids such as "
                        + Words.quote(outsiders.first()) + " here, and such as " + Words.quote(id(0))
                        + " in the table of subjects.");
    }

    /** Notes the subject of a row that is left out. */
    void passOver(Rows rows) {
        if (!rows.isMissing(column.index()) && passedOver.add(rows.label(column.index()))) {
            findings.requireWithin(Limit.SUBJECTS, passedOver.size(), column);
        }
    }

    /** Those with a row that was left out. */
    Set<String> passedOver() {
        return passedOver;
    }

    String id(int subject) {
        return ids.label(subject);
    }

    /** The ids in the trial's order. */
    List<String> finish(OutcomeReader outcomes) {
        var sorted = new ArrayList<>(ids.labels());
        Collections.sort(sorted);
        if (closed) {
            compareWithPopulation(sorted);
        } else {
            warnOfLeftOut();
        }
        refuseSplitSubjects(sorted, outcomes);
        warnOfStrayText(sorted);
        return sorted;
    }

    private void compareWithPopulation(List<String> sorted) {
        if (!outsiders.isEmpty()) {
            findings.warn("Left out, as outside the population of data.subjects: " + Words.count(outsideRows, "row")
                    + " of " + Words.count(outsiders.size(), "subject") + ", " + Words.list(outsiders) + ".");
        }
        var absent = new TreeSet<String>();
        for (String id : sorted) {
            if (!withRows.get(ids.find(id))) {
                absent.add(id);
            }
        }
        if (!absent.isEmpty()) {
            findings.warn("Kept with every outcome missing, as in the population but with no row in the data: "
                    + Words.count(absent.size(), "subject") + ", " + Words.list(absent) + ".");
        }
        var unmatched = new ArrayList<>(absent);
        unmatched.addAll(outsiders);
        for (List<String> group : Labels.lookAlikes(unmatched)) {
            if (!absent.containsAll(group) && !outsiders.containsAll(group)) {
                String message = "The ids " + Words.list(group) + " differ only in letter case, spaces or zeros."
                        + " Spell them alike here and in the table of subjects.";
                findings.faults()
                        .add("ids spelled in two ways", Fault.of(message).inColumn(column.name()));
            }
        }
    }

    private void warnOfLeftOut() {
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
    }

    /** Ids such as 006 and 6 are two subjects if both have a row at one visit. If not, they may be one. */
    private void refuseSplitSubjects(List<String> sorted, OutcomeReader outcomes) {
        for (List<String> group : Labels.lookAlikes(sorted)) {
            if (!outcomes.overlap(ids.codes(group))) {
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
