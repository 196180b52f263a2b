package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.io.table.Rows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Each subject's arm, and each arm's reference. */
final class ArmColumn {
    private final Column column;
    private final ReadingNotes findings;
    private final Dictionary arms = new Dictionary();
    private final BitSet refused = new BitSet();
    private int[] codes = new int[0];

    /** By subject, the row that gave the arm; 0 if none has. */
    private int[] firstRows = new int[0];

    ArmColumn(Column column, ReadingNotes findings) {
        this.column = column;
        this.findings = findings;
    }

    void read(Rows rows, int subject, String id) {
        makeRoom(subject);
        String label = rows.label(column.index());
        if (label.isEmpty()) {
            refuse("subjects with no arm", "has no arm: " + column.name() + " is missing.", rows, subject, id);
        } else if (firstRows[subject] == 0) {
            codes[subject] = arms.add(label);
            firstRows[subject] = rows.row();
            findings.requireWithin(Limit.DESIGN_COLUMNS, arms.size(), column);
        } else if (!label.equals(arms.label(codes[subject]))) {
            String predicate = "is in two arms: " + Words.quote(arms.label(codes[subject])) + " in row "
                    + firstRows[subject] + " and " + Words.quote(label) + " in row " + rows.row() + ".";
            refuse("subjects in two arms", predicate, rows, subject, id);
        }
    }

    /**
     * Sees to the subjects of a population who have no row. Takes all ids and codes, in the trial's order.
     *
     * @param standby gives their arms, if it agrees with this column for everyone else
     */
    void complete(List<String> ids, int[] subjects, @Nullable SubjectLabels standby) {
        makeRoom(subjects.length);
        boolean agrees = true;
        for (int subject : subjects) {
            agrees &= standby != null
                    && (firstRows[subject] == 0 || standby.label(subject).equals(arms.label(codes[subject])));
        }
        int supplied = 0;
        for (int i = 0; i < subjects.length; i++) {
            int subject = subjects[i];
            if (firstRows[subject] != 0 || refused.get(subject)) {
                continue;
            }
            String label = standby != null && agrees ? standby.label(subject) : "";
            if (arms.find(label) >= 0) {
                codes[subject] = arms.find(label);
                supplied++;
            } else {
                String message = "Subject " + Words.quote(ids.get(i)) + " is in the population, but has no row to give "
                        + column.name() + ". Take data.arm from the table of subjects, or narrow data.subjects.where.";
                findings.faults()
                        .add(
                                "subjects with no arm",
                                Fault.of(message).inColumn(column.name()).forSubject(ids.get(i)));
            }
        }
        if (standby != null && supplied > 0) {
            findings.warn("For " + Words.count(supplied, "subject") + " with no row, the arm is " + standby.name()
                    + " of the table of subjects, which equals " + column.name() + " for everyone else.");
        }
    }

    private void makeRoom(int subject) {
        if (subject >= codes.length) {
            codes = Arrays.copyOf(codes, 2 * subject + 64);
            firstRows = Arrays.copyOf(firstRows, codes.length);
        }
    }

    /**
     * The arms; empty if it is in doubt which there are.
     *
     * @param subjects their codes, in the trial's order
     */
    Optional<Arms> finish(DataSpec.Reference reference, int[] subjects) {
        if (arms.size() == 0) {
            return Optional.empty();
        }
        List<String> levels = Labels.sorted(arms.labels());
        boolean inDoubt = findings.refuseAnyLookAlikes(column, levels);
        Map<String, String> references = references(reference, levels);
        int baseline = 0;
        while (!levels.get(baseline).equals(references.get(levels.get(baseline)))) {
            baseline++;
        }
        Collections.rotate(levels.subList(0, baseline + 1), 1);
        int[] positions = arms.positions(levels);
        int[] ofSubject = new int[subjects.length];
        for (int i = 0; i < subjects.length; i++) {
            ofSubject[i] = positions[codes[subjects[i]]];
        }
        int[] referenceOfArm = new int[levels.size()];
        for (int arm = 0; arm < levels.size(); arm++) {
            referenceOfArm[arm] = levels.indexOf(references.get(levels.get(arm)));
        }
        return inDoubt ? Optional.empty() : Optional.of(new Arms(column.name(), levels, ofSubject, referenceOfArm));
    }

    /** Every arm's reference, some arm being its own. After a fault, the first arm stands in. */
    private Map<String, String> references(DataSpec.Reference reference, List<String> levels) {
        Map<String, String> references = reference instanceof DataSpec.Reference.ByArm byArm
                ? new HashMap<>(byArm.references())
                : common(((DataSpec.Reference.Common) reference).arm(), levels);
        for (String target : List.copyOf(references.values())) {
            references.putIfAbsent(target, target);
        }
        int before = findings.faults().size();
        for (String named : new TreeSet<>(references.keySet())) {
            if (arms.find(named) < 0) {
                refuseReference("names " + Words.quote(named) + ", which is not an arm in " + column.name() + "."
                        + Words.hint(named, levels, "arms"));
            }
        }
        if (findings.faults().size() == before) {
            boolean hasBaseline = false;
            for (String arm : levels) {
                hasBaseline |= arm.equals(references.get(arm));
                if (!references.containsKey(arm)) {
                    refuseReference("gives no reference for the arm " + Words.quote(arm) + ".");
                }
            }
            if (!hasBaseline) {
                refuseReference("goes round in a circle. One arm must be its own reference.");
            }
        }
        return findings.faults().size() == before ? references : common(levels.get(0), levels);
    }

    private static Map<String, String> common(String reference, List<String> levels) {
        var references = new HashMap<String, String>();
        for (String arm : levels) {
            references.put(arm, reference);
        }
        return references;
    }

    private void refuseReference(String predicate) {
        findings.faults()
                .add(
                        "faults of data.reference",
                        Fault.of("data.reference " + predicate).inColumn(column.name()));
    }

    private void refuse(String kind, String predicate, Rows rows, int subject, String id) {
        if (!refused.get(subject)) {
            refused.set(subject);
            findings.faults()
                    .add(
                            kind,
                            column.fault("Subject " + Words.quote(id) + " " + predicate, rows.row())
                                    .forSubject(id));
        }
    }
}
