package dev.lacuna.io.data;

import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The labels of a binary or ordinal outcome, kept until it is known whether they are numbers or levels. */
final class OutcomeLabels {
    /** Bounds the memory that a file can claim. */
    private static final int MOST = 1_000_000;

    private final Column column;
    private final ReadingNotes findings;
    private final Set<String> responses;
    private final Set<String> listed;
    private final Dictionary labels = new Dictionary();
    private long numbersLessTexts;
    private double[] values = new double[0];
    private double[] accepted = new double[0];

    OutcomeLabels(Column column, ModelFamily.Levels stated, ReadingNotes findings) {
        this.column = column;
        this.findings = findings;
        responses = stated.responses();
        listed = stated.listed();
    }

    /** The code of a cell's label. */
    int add(String label) {
        numbersLessTexts += Decimals.isNumber(label) ? 1 : -1;
        if (labels.size() > MOST) {
            String message =
                    column.name() + " has more than " + MOST + " different values. Put them in categories first.";
            throw new RefusedException(List.of(Fault.of(message).inColumn(column.name())));
        }
        return labels.add(label);
    }

    /** Settles each code's {@link #value}, and gives the levels: none if the outcome is a number. */
    List<String> finish() {
        var kept = new ArrayList<String>();
        boolean isText = false;
        for (String label : labels.labels()) {
            boolean isNumber = Decimals.isNumber(label);
            if (isNumber || numbersLessTexts < 0 || listed.contains(label)) {
                kept.add(label);
                isText |= !isNumber;
            }
        }
        List<String> sorted = Labels.sorted(kept);
        values = new double[labels.size()];
        Arrays.fill(values, Double.NaN);
        accepted = new double[sorted.size()];
        for (int k = 0; k < accepted.length; k++) {
            accepted[k] = isText ? k : Decimals.parse(sorted.get(k));
            values[labels.find(sorted.get(k))] = accepted[k];
        }
        if (!isText) {
            return List.of();
        }
        check(sorted);
        return sorted;
    }

    private void check(List<String> levels) {
        for (List<String> group : Labels.lookAlikes(levels)) {
            findings.refuseLookAlikes(column, group);
        }
        findings.warnOfMissingMarks(
                column, levels.stream().filter(level -> !listed.contains(level)).toList());
        for (String level : responses) {
            if (labels.find(level) < 0) {
                findings.warn(Words.quote(level) + " is listed as a response, but " + column.name() + " never has it."
                        + Words.hint(level, levels, "levels"));
            }
        }
    }

    /** NaN for stray text among numbers. */
    double value(int code) {
        return values[code];
    }

    String label(int code) {
        return labels.label(code);
    }

    /** As {@link ReadingNotes#standIn}, but a value that occurs, lest it be refused as an unlisted level. */
    double standIn() {
        return accepted.length == 0 ? Double.NaN : accepted[(int) (findings.standIn() * accepted.length)];
    }
}
