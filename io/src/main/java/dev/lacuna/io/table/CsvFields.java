package dev.lacuna.io.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;

/** The fields of the current CSV record, not yet decoded. */
final class CsvFields extends CsvCallbackHandler<CsvFields> {
    private static final char[] EMPTY = {};

    private final CellBuffer cells = new CellBuffer();
    private final char separator;
    private int line;

    /** Within the record's quoted fields that span lines. */
    private int breaks;

    private int separators;

    CsvFields(char separator) {
        this.separator = separator;
    }

    int line() {
        return line;
    }

    boolean isBlank() {
        return cells.isBlank();
    }

    /** Whether a quoted field spans lines with just the separators of whole rows, as when two stray quotes pair up. */
    boolean swallowsRows() {
        return breaks > 0 && separators == (long) breaks * (cells.count() - 1);
    }

    String text(int field) {
        return cells.text(field);
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = (int) startingLine;
        cells.clear();
        breaks = 0;
        separators = 0;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        int to = offset + length;
        if (quoted) {
            countSeparators(buffer, offset, to);
        }
        // U+001A ends files from DOS.
        while (to > offset && (Character.isWhitespace(buffer[to - 1]) || buffer[to - 1] == 0x1A)) {
            to--;
        }
        if (!cells.add(buffer, offset, to - offset)) {
            throw new CsvParseException("The record is too long");
        }
    }

    @Override
    protected void setEmpty() {
        addField(EMPTY, 0, 0, false);
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("Comments are not enabled");
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return cells.count();
    }

    @Override
    protected CsvFields buildRecord() {
        return this;
    }

    private void countSeparators(char[] buffer, int from, int to) {
        int fieldBreaks = 0;
        int fieldSeparators = 0;
        for (int at = from; at < to; at++) {
            fieldBreaks += buffer[at] == '\n' ? 1 : 0;
            fieldSeparators += buffer[at] == separator ? 1 : 0;
        }
        breaks += fieldBreaks;
        separators += fieldBreaks > 0 ? fieldSeparators : 0;
    }
}
