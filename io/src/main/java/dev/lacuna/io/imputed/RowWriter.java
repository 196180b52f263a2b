package dev.lacuna.io.imputed;

import dev.lacuna.engine.run.CompletedData;
import dev.lacuna.engine.trial.Trial;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Streams data sets as rows. Most cells are the same in every data set, so each is encoded once and then copied. */
final class RowWriter {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int CACHE_BITS = 16;

    private final Trial trial;
    private final Encoding encoding;
    private final OutputStream out;
    private final OutputColumn.Values[] values;
    /** By column and level. */
    private final byte[][][] texts;

    private final byte[] betweenCells;
    private final byte[] betweenRows;
    private final long[] cachedNumbers = new long[1 << CACHE_BITS];
    private final byte[][] cachedBytes = new byte[1 << CACHE_BITS][];
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int filled;
    private long rows;

    RowWriter(Trial trial, List<OutputColumn> columns, Encoding encoding, long expectedRows, OutputStream out)
            throws IOException {
        this.trial = trial;
        this.encoding = encoding;
        this.out = out;
        values = columns.stream().map(OutputColumn::values).toArray(OutputColumn.Values[]::new);
        texts = new byte[values.length][][];
        for (int k = 0; k < texts.length; k++) {
            int column = k;
            texts[k] = columns.get(k).levels().stream()
                    .map(level -> encoding.text(column, level))
                    .toArray(byte[][]::new);
        }
        betweenCells = encoding.betweenCells();
        betweenRows = encoding.betweenRows();
        put(encoding.header(expectedRows));
    }

    void write(CompletedData data) throws IOException {
        for (int subject = 0; subject < trial.subjectCount(); subject++) {
            for (int visit = 0; visit < trial.visitCount(); visit++) {
                if (rows++ > 0) {
                    put(betweenRows);
                }
                for (int k = 0; k < values.length; k++) {
                    if (k > 0) {
                        put(betweenCells);
                    }
                    double value = values[k].at(data, subject, visit);
                    put(texts[k].length > 0 ? texts[k][(int) value] : number(value));
                }
            }
        }
    }

    long rows() {
        return rows;
    }

    void finish() throws IOException {
        put(encoding.footer(rows));
        drain();
        out.flush();
    }

    /** Through a cache with one place for each hash, by Fibonacci hashing. */
    private byte[] number(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int slot = (int) ((bits * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
        if (cachedBytes[slot] == null || cachedNumbers[slot] != bits) {
            cachedNumbers[slot] = bits;
            cachedBytes[slot] = encoding.number(value);
        }
        return cachedBytes[slot];
    }

    /** BufferedOutputStream would take a lock for each of these few bytes. */
    private void put(byte[] bytes) throws IOException {
        if (bytes.length > buffer.length - filled) {
            drain();
            out.write(bytes);
        } else if (bytes.length == 1) {
            buffer[filled++] = bytes[0];
        } else if (bytes.length > 1) {
            System.arraycopy(bytes, 0, buffer, filled, bytes.length);
            filled += bytes.length;
        }
    }

    private void drain() throws IOException {
        out.write(buffer, 0, filled);
        filled = 0;
    }
}
