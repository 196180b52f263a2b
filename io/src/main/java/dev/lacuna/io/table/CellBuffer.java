package dev.lacuna.io.table;

import java.util.Arrays;

/** The cells of the current row, in one reused buffer. A cell becomes a string only when asked for. */
final class CellBuffer {
    /** In characters, with one more for each cell. */
    static final int LONGEST_ROW = 1 << 20;

    private char[] chars = new char[256];
    private int[] starts = new int[17];
    private int count;

    void clear() {
        count = 0;
    }

    /** Adds a cell, unless that would make the row too long. */
    boolean add(char[] buffer, int offset, int length) {
        int end = starts[count] + length;
        if (end + count > LONGEST_ROW) {
            return false;
        }
        if (end > chars.length) {
            chars = Arrays.copyOf(chars, 2 * end);
        }
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count + 1);
        }
        System.arraycopy(buffer, offset, chars, starts[count], length);
        starts[++count] = end;
        return true;
    }

    int count() {
        return count;
    }

    boolean isBlank() {
        return starts[count] == 0;
    }

    String text(int cell) {
        return new String(chars, starts[cell], starts[cell + 1] - starts[cell]);
    }
}
