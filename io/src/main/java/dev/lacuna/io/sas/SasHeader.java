package dev.lacuna.io.sas;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The start of the file, which says how its pages are laid out.
 *
 * @param word the bytes in an offset or a count: 4 or 8
 * @param encoding SAS's number for the code page
 * @param converted whether it names release 8.0000M0 or 9.0000M0, as Stat/Transfer's files do
 */
record SasHeader(ByteOrder order, int word, int pageLength, long pageCount, int encoding, boolean converted) {
    private static final int READ = 256;
    private static final int SHORTEST_PAGE = 256;
    private static final int LONGEST_PAGE = 1 << 24;
    private static final byte WIDE = 0x33;

    /** Leaves the stream at the first page. */
    static SasHeader read(InputStream in) throws IOException {
        try {
            byte[] bytes = in.readNBytes(READ);
            if (bytes.length < READ) {
                throw new EOFException();
            }
            ByteOrder order = bytes[37] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            ByteBuffer fields = ByteBuffer.wrap(bytes).order(order);
            int word = bytes[32] == WIDE ? 8 : 4;
            int shift = bytes[35] == WIDE ? 4 : 0;
            int length = fields.getInt(196 + shift);
            int pageLength = fields.getInt(200 + shift);
            long pageCount = word == 8 ? fields.getLong(204 + shift) : fields.getInt(204 + shift);
            if ((bytes[37] & ~1) != 0 || length < READ || pageLength < SHORTEST_PAGE || pageLength > LONGEST_PAGE) {
                throw new SasFormatException("its header describes no pages");
            }
            in.skipNBytes(length - READ);
            String release = new String(bytes, 212 + shift + word, 8, StandardCharsets.ISO_8859_1);
            return new SasHeader(order, word, pageLength, pageCount, bytes[70] & 0xFF, release.endsWith(".0000M0"));
        } catch (EOFException e) {
            throw new SasFormatException("it ends within its header");
        }
    }
}
