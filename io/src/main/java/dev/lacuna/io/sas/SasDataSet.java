package dev.lacuna.io.sas;

import dev.lacuna.engine.text.Words;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * The rows of a data set that are not deleted, read a page at a time. The format has no checksum, but it counts its
 * rows and its deleted rows: {@link #next} throws rather than end with any other number of them.
 */
public final class SasDataSet implements Closeable {
    /** Gives the file again from its start. */
    public interface Reopener {
        InputStream open() throws IOException;
    }

    private final List<String> names;
    private final List<SasVariable> variables;
    private final RowUnpacker unpacker;
    private InputStream in;
    private SasPage page;
    private SasColumns columns = new SasColumns();

    /** The next of the page's blocks, and of its plain rows. */
    private int block;

    private int plainRow;
    private int firstPlainRow;
    private int deletionFlags;

    private byte[] cells = {};
    private int cellsStart;
    private int row;
    private long liveRows;

    /** @param again used only if a column's name comes after some rows */
    public SasDataSet(InputStream first, Reopener again) throws IOException {
        in = first;
        page = new SasPage(in);
        boolean passedRows = readColumns();
        names = columns.names();
        variables = columns.variables();
        unpacker = new RowUnpacker(columns.compression(), columns.rowLength());
        if (passedRows) {
            SasHeader header = page.header();
            in.close();
            in = again.open();
            try {
                page = new SasPage(in);
                page.require(page.header().equals(header));
            } catch (IOException | RuntimeException e) {
                in.close();
                throw e;
            }
            columns = new SasColumns();
            block = 0;
        }
    }

    /** With one byte in each character. */
    public List<String> names() {
        return names;
    }

    /** Empty if the file names none that tells more than ASCII does. */
    public Optional<Charset> codePage() {
        return SasCodePages.of(page.header().encoding());
    }

    public boolean next() throws IOException {
        while (!nextBlockRow() && !nextPlainRow()) {
            if (!page.next()) {
                finish();
                return false;
            }
            block = 0;
            plainRow = 0;
        }
        if (++liveRows > columns.liveRows()) {
            throw miscounted("more");
        }
        return true;
    }

    /** As SAS numbers observations, counting the deleted ones. */
    public int row() {
        return row;
    }

    public boolean isNumeric(int column) {
        return variables.get(column).numeric();
    }

    /** NaN if it is missing. */
    public double number(int column) {
        return variables.get(column).number(cells, cellsStart, page.header().order());
    }

    /** With one byte in each character, and no padding. */
    public String text(int column) {
        SasVariable variable = variables.get(column);
        return new String(
                cells, cellsStart + variable.start(), variable.used(cells, cellsStart), StandardCharsets.ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Reads just far enough to know the columns, and tells whether that was past any row. */
    private boolean readColumns() throws IOException {
        boolean passedRows = false;
        while (!columns.isComplete()) {
            if (block < page.blocks()) {
                passedRows |= page.isVoid(block) ? page.isDeletedRow(block) : columns.isRow(page, block);
                block++;
            } else {
                passedRows |= page.plainRows() > 0;
                if (!page.next()) {
                    throw new SasFormatException("its columns cannot be read");
                }
                block = 0;
            }
        }
        return passedRows;
    }

    private boolean nextBlockRow() throws SasFormatException {
        while (block < page.blocks()) {
            int at = block++;
            if (page.isVoid(at)) {
                row += page.isDeletedRow(at) ? 1 : 0;
            } else if (columns.isRow(page, at)) {
                row++;
                boolean unpacked = page.isPacked(at) && unpack(at);
                cells = unpacked ? unpacker.row() : page.array();
                cellsStart = unpacked ? 0 : page.start(at);
                return true;
            }
        }
        return false;
    }

    /** False for a row that is marked as packed, but was stored as it is because it would not shrink. */
    private boolean unpack(int at) throws SasFormatException {
        try {
            unpacker.unpack(page.array(), page.start(at), page.length(at));
            return true;
        } catch (SasFormatException e) {
            if (page.length(at) != unpacker.row().length) {
                throw e;
            }
            return false;
        }
    }

    private boolean nextPlainRow() throws SasFormatException {
        if (plainRow == 0 && page.plainRows() > 0) {
            page.require(columns.rowLength() == unpacker.row().length);
            firstPlainRow = RowPadding.firstRow(page, variables, columns.rowLength());
            deletionFlags = page.deletionFlags(firstPlainRow + page.plainRows() * columns.rowLength());
        }
        while (plainRow < page.plainRows()) {
            int at = plainRow++;
            row++;
            if (deletionFlags < 0 || (page.array()[deletionFlags + at / 8] & (0x80 >> (at % 8))) == 0) {
                cells = page.array();
                cellsStart = firstPlainRow + at * columns.rowLength();
                return true;
            }
        }
        return false;
    }

    private void finish() throws IOException {
        if (liveRows != columns.liveRows()) {
            throw miscounted(Long.toString(liveRows));
        }
        // A gzip file's checksum is at its end.
        in.transferTo(OutputStream.nullOutputStream());
    }

    private SasFormatException miscounted(String found) {
        String deleted = columns.deletedRows() == 0 ? "" : " besides " + columns.deletedRows() + " deleted";
        return new SasFormatException(
                "it declares " + Words.count(columns.liveRows(), "row") + deleted + ", but has " + found);
    }
}
