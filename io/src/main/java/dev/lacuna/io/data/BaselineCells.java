package dev.lacuna.io.data;

import dev.lacuna.engine.text.Labels;
import dev.lacuna.io.table.Rows;
import dev.lacuna.io.text.NumberText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the rows of a column say about each subject, kept compactly until it is known whether it holds numbers. */
final class BaselineCells {
    /**
     * One cell that is not missing.
     *
     * @param number NaN if it is not one
     */
    record Cell(String label, double number, int row) {}

    private final Column column;
    private final long mostLevels;
    private final Dictionary labels = new Dictionary();
    private final Map<Integer, Cell> changes = new HashMap<>();
    private double[] numbers = new double[0];
    private int[] codes = new int[0];
    private int[] firstRows = new int[0];
    private int[] blankRows = new int[0];
    private final boolean categorical;
    private boolean zeroPadded;

    /** @param mostLevels with more labels than this it cannot be a factor, so further numbers lose their spelling */
    BaselineCells(Column column, boolean categorical, long mostLevels) {
        this.column = column;
        this.categorical = categorical;
        this.mostLevels = mostLevels;
    }

    /** @param needed whether the row has an outcome to analyse; only such a row must have a value */
    void read(Rows rows, int subject, boolean needed) {
        if (subject >= codes.length) {
            int length = 2 * subject + 64;
            numbers = Arrays.copyOf(numbers, length);
            codes = Arrays.copyOf(codes, length);
            firstRows = Arrays.copyOf(firstRows, length);
            blankRows = Arrays.copyOf(blankRows, length);
        }
        String label = rows.label(column.index());
        if (label.isEmpty()) {
            if (blankRows[subject] == 0 || (needed && blankRows[subject] < 0)) {
                blankRows[subject] = needed ? rows.row() : -rows.row();
            }
            return;
        }
        if (firstRows[subject] != 0 && codes[subject] >= 0 && label.equals(labels.label(codes[subject]))) {
            return;
        }
        double number = categorical ? Double.NaN : rows.number(column.index());
        zeroPadded |= Labels.isZeroPadded(label);
        if (firstRows[subject] == 0) {
            firstRows[subject] = rows.row();
            numbers[subject] = number;
            codes[subject] =
                    Double.isNaN(number) || labels.size() <= mostLevels ? labels.add(label) : labels.find(label);
        } else if (number != numbers[subject]) {
            changes.putIfAbsent(subject, new Cell(label, number, rows.row()));
        }
    }

    /** The subject's first value. */
    @Nullable
    Cell first(int subject) {
        if (subject >= codes.length || firstRows[subject] == 0) {
            return null;
        }
        String label = codes[subject] < 0 ? NumberText.shortest(numbers[subject]) : labels.label(codes[subject]);
        return new Cell(label, numbers[subject], firstRows[subject]);
    }

    /** The subject's first value that differs from the {@link #first}. */
    @Nullable
    Cell change(int subject) {
        return changes.get(subject);
    }

    /** A row that lacks a value and should have one; 0 if there is none. */
    int blankRow(int subject) {
        if (subject >= codes.length) {
            return 0;
        }
        // A row that needed no value is kept negated, and counts only if no other row gave one.
        return firstRows[subject] == 0 ? Math.abs(blankRows[subject]) : Math.max(blankRows[subject], 0);
    }

    /** The distinct first values. */
    Dictionary labels() {
        return labels;
    }

    boolean hasZeroPadding() {
        return zeroPadded;
    }
}
