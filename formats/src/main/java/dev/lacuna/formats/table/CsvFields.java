package dev.lacuna.formats.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import dev.lacuna.formats.text.Labels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The fields of the current CSV record, in one reused buffer. A field becomes a string only when asked for. */
final class CsvFields extends CsvCallbackHandler<CsvFields> {
    /** In characters, separators included. */
    static final int LONGEST_RECORD = 1 << 20;

    private char[] chars = new char[256];
    private int[] starts = new int[17];
    private @Nullable String[] texts = new String[16];
    private int count;
    private int line;

    /** Within the record's quoted fields that span lines. */
    private int breaks;

    private int commas;

    int line() {
        return line;
    }

    boolean isBlank() {
        return starts[count] == 0;
    }

    /** Whether a quoted field spans lines with just the commas of whole rows, as when two stray quotes pair up. */
    boolean swallowsRows() {
        return breaks > 0 && commas == (long) breaks * (count - 1);
    }

    String text(int field) {
        String text = texts[field];
        if (text == null) {
            text = new String(chars, starts[field], starts[field + 1] - starts[field]);
            texts[field] = text;
        }
        return text;
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = (int) startingLine;
        count = 0;
        breaks = 0;
        commas = 0;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        int from = offset;
        int to = offset + length;
        if (quoted) {
            countSeparators(buffer, from, to);
        }
        while (from < to && Labels.isSpace(buffer[from])) {
            from++;
        }
        while (from < to && Labels.isSpace(buffer[to - 1])) {
            to--;
        }
        int end = starts[count] + to - from;
        if (end + count > LONGEST_RECORD) {
            throw new CsvParseException("The record is too long");
        }
        if (end > chars.length) {
            chars = Arrays.copyOf(chars, 2 * end);
        }
        if (count == texts.length) {
            texts = Arrays.copyOf(texts, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count + 1);
        }
        System.arraycopy(buffer, from, chars, starts[count], to - from);
        texts[count++] = null;
        starts[count] = end;
    }

    @Override
    protected void setEmpty() {
        addField(chars, 0, 0, false);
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
        return count;
    }

    @Override
    protected CsvFields buildRecord() {
        return this;
    }

    private void countSeparators(char[] buffer, int from, int to) {
        int fieldBreaks = 0;
        int fieldCommas = 0;
        for (int at = from; at < to; at++) {
            fieldBreaks += buffer[at] == '\n' ? 1 : 0;
            fieldCommas += buffer[at] == ',' ? 1 : 0;
        }
        breaks += fieldBreaks;
        commas += fieldBreaks > 0 ? fieldCommas : 0;
    }
}
