package dev.lacuna.io.sas;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the blocks seen so far say of the rows and columns. */
final class SasColumns {
    private static final int ROW_SIZE = 0xF7F7F7F7;
    private static final int COLUMN_COUNT = 0xF6F6F6F6;
    private static final int COUNTS = 0xFFFFFC00;
    private static final int FORMAT = 0xFFFFFBFE;
    private static final int ATTRIBUTES = 0xFFFFFFFC;
    private static final int TEXT = 0xFFFFFFFD;
    private static final int NAMES = 0xFFFFFFFF;

    /** The signatures from here up to that of the names all mark descriptions. */
    private static final int FIRST_OF_LISTS = 0xFFFFFFF8;

    private static final int MOST_COLUMNS = 1 << 16;
    private static final int MOST_TEXT = 1 << 24;
    private static final int LONGEST_NAME = 256;
    private static final int LONGEST_ROW = 1 << 24;

    /** A piece of one of the blocks of text. */
    private record Reference(int block, int start, int length) {}

    private final List<byte[]> texts = new ArrayList<>();
    private final List<Reference> names = new ArrayList<>();
    private final List<SasVariable> variables = new ArrayList<>();
    private Reference compression = new Reference(0, 0, 0);
    private int textBytes;
    private int textsNeeded = 1;
    private long count;
    private int rowLength;
    private long rows;
    private long deletedRows;

    /** In a compressed file, a row that would not shrink is stored as it is, and may start like a description. */
    private int formats;

    /** Takes the block if it is a description, or else tells that it is a row. */
    boolean isRow(SasPage page, int block) throws SasFormatException {
        if (page.isPacked(block)) {
            return true;
        }
        int start = page.start(block);
        int length = page.length(block);
        int word = page.header().word();
        int signature = length < word ? 0 : signature(page, start);
        boolean fitsRow = compression.length() > 0 && length == rowLength && page.mayBeRow(block);
        boolean described = count > 0 && formats >= count && !page.isAmendment();
        if (fitsRow && (described || !isKnown(signature))) {
            return true;
        }
        switch (signature) {
            case ROW_SIZE -> readRowSize(page, start, length, word);
            case COLUMN_COUNT -> {
                page.require(length >= 2 * word);
                count = page.word(start + word);
            }
            case TEXT -> readText(page, start + word, length - word);
            case NAMES -> readNames(page, start + word + 8, (length - 2 * word - 12) / 8);
            case ATTRIBUTES -> readAttributes(page, start + word + 8, (length - 2 * word - 12) / (word + 8), word);
            case FORMAT -> formats++;
            default -> {}
        }
        return false;
    }

    /** Whether every column has its place and its name. That of a renamed column may come after the rows. */
    boolean isComplete() {
        return rowLength > 0
                && count > 0
                && names.size() == count
                && variables.size() == count
                && texts.size() >= textsNeeded;
    }

    /** With one byte in each character. */
    List<String> names() throws SasFormatException {
        var all = new ArrayList<String>();
        for (Reference name : names) {
            all.add(text(name));
        }
        return all;
    }

    List<SasVariable> variables() throws SasFormatException {
        long filled = 0;
        for (SasVariable variable : variables) {
            filled += variable.length();
            if (variable.start() > rowLength - variable.length() || filled > rowLength) {
                throw new SasFormatException("its columns do not fit in its rows");
            }
        }
        return List.copyOf(variables);
    }

    /** Empty if there is none. */
    String compression() throws SasFormatException {
        return compression.length() == 0 ? "" : text(compression);
    }

    int rowLength() {
        return rowLength;
    }

    long liveRows() {
        return rows - deletedRows;
    }

    long deletedRows() {
        return deletedRows;
    }

    private void readRowSize(SasPage page, int start, int length, int word) throws SasFormatException {
        page.require(length >= 8 * word);
        long stated = page.word(start + 5 * word);
        page.require(rowLength == 0 && stated >= 0 && stated <= LONGEST_ROW);
        rowLength = (int) stated;
        rows = page.word(start + 6 * word);
        deletedRows = page.word(start + 7 * word);
        if (length >= 82 * word + 40) {
            compression = reference(page, start + 82 * word + 34);
        }
    }

    private void readText(SasPage page, int start, int length) throws SasFormatException {
        textBytes += length;
        page.require(textBytes <= MOST_TEXT && texts.size() < MOST_COLUMNS);
        texts.add(Arrays.copyOfRange(page.array(), start, start + length));
    }

    private void readNames(SasPage page, int start, int entries) throws SasFormatException {
        page.require(names.size() + entries <= MOST_COLUMNS);
        for (int i = 0; i < entries; i++) {
            Reference name = reference(page, start + 8 * i);
            textsNeeded = Math.max(textsNeeded, name.block() + 1);
            names.add(name);
        }
    }

    private void readAttributes(SasPage page, int start, int entries, int word) throws SasFormatException {
        page.require(variables.size() + entries <= MOST_COLUMNS);
        for (int i = 0; i < entries; i++) {
            int at = start + i * (word + 8);
            long place = page.word(at);
            int length = page.integer(at + word);
            int type = page.array()[at + word + 6];
            boolean possible = type == 1 ? length >= 2 && length <= 8 : type == 2 && length >= 1;
            if (!possible || place < 0 || place > LONGEST_ROW) {
                throw new SasFormatException(
                        "variable " + (variables.size() + 1) + " has an impossible type or length");
            }
            variables.add(new SasVariable(type == 1, (int) place, length));
        }
    }

    private String text(Reference piece) throws SasFormatException {
        if (piece.block() >= texts.size()
                || piece.length() > LONGEST_NAME
                || piece.start() + piece.length() > texts.get(piece.block()).length) {
            throw new SasFormatException("the names of its columns cannot be read");
        }
        return new String(texts.get(piece.block()), piece.start(), piece.length(), StandardCharsets.ISO_8859_1);
    }

    private static Reference reference(SasPage page, int at) {
        return new Reference(page.unsignedShort(at), page.unsignedShort(at + 2), page.unsignedShort(at + 4));
    }

    /** Of a big-endian word of 8 bytes, the negative signatures fill the second half and the other two the first. */
    private static int signature(SasPage page, int start) {
        int first = page.integer(start);
        return first == -1 && page.header().word() == 8 && page.header().order() == ByteOrder.BIG_ENDIAN
                ? page.integer(start + 4)
                : first;
    }

    private static boolean isKnown(int signature) {
        return signature == ROW_SIZE
                || signature == COLUMN_COUNT
                || signature == COUNTS
                || signature == FORMAT
                || (signature >= FIRST_OF_LISTS && signature < 0);
    }
}
