package dev.lacuna.io.sas;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * The current page of a file that is read from its start. After its own header a page has pointers, then plain rows,
 * then free space and a flag for each plain row, and last the blocks ("subheaders") that the pointers lead to. A block
 * describes the columns or, in a compressed file, is one row.
 */
final class SasPage {
    private static final int HAS_DELETED_ROWS = 0x80;
    private static final int DATA = 0x100;
    private static final int MIXED = 0x200;
    private static final int AMENDMENT = 0x400;

    /** An index to the rows of a compressed file, with none of its own. */
    private static final int INDEX = 0x8000;

    private final SasHeader header;
    private final InputStream in;
    private final ByteBuffer bytes;
    private final int word;
    private long number;
    private int type;
    private int blocks;
    private int plainRows;

    SasPage(InputStream in) throws IOException {
        this.in = in;
        header = SasHeader.read(in);
        bytes = ByteBuffer.allocate(header.pageLength()).order(header.order());
        word = header.word();
    }

    SasHeader header() {
        return header;
    }

    /** Moves to the next page, if there is one. Its pointers then all lead to places within it. */
    boolean next() throws IOException {
        if (number >= header.pageCount()) {
            return false;
        }
        number++;
        if (in.readNBytes(bytes.array(), 0, bytes.capacity()) < bytes.capacity()) {
            throw new SasFormatException("it is shorter than its header says");
        }
        type = unsignedShort(4 * word);
        blocks = (type & (INDEX | DATA)) == 0 ? unsignedShort(4 * word + 4) : 0;
        plainRows = (type & INDEX) == 0 && (type & (DATA | MIXED)) != 0 ? unsignedShort(4 * word + 2) - blocks : 0;
        require(plainRows >= 0 && afterPointers() <= bytes.capacity());
        long room = (long) bytes.capacity() - afterPointers();
        for (int block = 0; block < blocks; block++) {
            if (!isVoid(block)) {
                long start = word(pointer(block));
                long length = word(pointer(block) + word);
                require(start >= afterPointers() && length > 0 && length <= room && start <= bytes.capacity() - length);
                room -= length;
            }
        }
        return true;
    }

    /** Whether it was added when columns were renamed or labelled. */
    boolean isAmendment() {
        return (type & AMENDMENT) != 0;
    }

    int blocks() {
        return blocks;
    }

    /**
     * Whether the pointer leads to nothing that counts: the unused end of the page, a deleted row, or the old place
     * of a row that was moved. Each of these sets the lowest flag.
     */
    boolean isVoid(int block) {
        return (flags(block) & 1) != 0 || word(pointer(block) + word) == 0;
    }

    boolean isDeletedRow(int block) {
        return flags(block) == 5;
    }

    boolean isPacked(int block) {
        return (flags(block) & 4) != 0;
    }

    /** False for a block that can only describe columns. */
    boolean mayBeRow(int block) {
        return bytes.get(pointer(block) + 2 * word + 1) == 1;
    }

    int start(int block) {
        return (int) word(pointer(block));
    }

    int length(int block) {
        return (int) word(pointer(block) + word);
    }

    /** Deleted ones too. */
    int plainRows() {
        return plainRows;
    }

    int afterPointers() {
        return pointer(blocks);
    }

    /** Where the flags of the plain rows start, given where those rows end; -1 if none is deleted. */
    int deletionFlags(int rowsEnd) throws SasFormatException {
        if ((type & HAS_DELETED_ROWS) == 0) {
            return -1;
        }
        long free = word(3 * word);
        if (free < 0 || free > bytes.capacity() - rowsEnd - (plainRows + 7) / 8) {
            throw new SasFormatException("page " + number + " has deleted rows, but does not say which");
        }
        return rowsEnd + (int) free;
    }

    byte[] array() {
        return bytes.array();
    }

    long word(int at) {
        return word == 8 ? bytes.getLong(at) : bytes.getInt(at);
    }

    int integer(int at) {
        return bytes.getInt(at);
    }

    int unsignedShort(int at) {
        return bytes.getChar(at);
    }

    void require(boolean sound) throws SasFormatException {
        if (!sound) {
            throw new SasFormatException("page " + number + " cannot be read, or is encrypted");
        }
    }

    private int flags(int block) {
        return bytes.get(pointer(block) + 2 * word);
    }

    private int pointer(int block) {
        return 4 * word + 8 + 3 * word * block;
    }
}
