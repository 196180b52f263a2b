package dev.lacuna.io.sas;

import java.nio.ByteOrder;
import java.util.List;

/**
 * Where a page's plain rows start. SAS pads the pointers to a multiple of 8 bytes, with whatever was there before.
 * Stat/Transfer pads them with zeros or blanks in some files and not at all in others, and no field says which. Four
 * zeros do not settle it, since a whole number starts so too. The cells do: read 4 bytes off, they make no sense.
 */
final class RowPadding {
    private static final int PADDING = 4;

    /** Of all bit patterns, nine in ten are numbers beyond this size or below its inverse. */
    private static final double LARGEST_PLAUSIBLE = 1e30;

    private RowPadding() {}

    /** @throws SasFormatException if the rows do not fit, or the two places are equally likely */
    static int firstRow(SasPage page, List<SasVariable> variables, int rowLength) throws SasFormatException {
        byte[] bytes = page.array();
        int bare = page.afterPointers();
        long end = bare + (long) page.plainRows() * rowLength;
        int limit = bytes.length;
        for (int block = 0; block < page.blocks(); block++) {
            limit = page.isVoid(block) ? limit : Math.min(limit, page.start(block));
        }
        page.require(end <= limit);
        if (bare % 8 == 0 || end + PADDING > limit) {
            return bare;
        }
        int padded = bare + PADDING;
        long ifBare = implausible(page, bare, variables, rowLength);
        long ifPadded = implausible(page, padded, variables, rowLength);
        boolean mayBePadding = page.integer(bare) == 0 || page.integer(bare) == 0x20202020;
        if (!page.header().converted()) {
            return ifBare == 0 && ifPadded >= page.plainRows() ? bare : padded;
        }
        if (!mayBePadding && ifBare <= ifPadded) {
            return bare;
        }
        if (ifBare != ifPadded) {
            return ifBare < ifPadded ? bare : padded;
        }
        // The padded rows would end 4 bytes later. Those bytes are data if they are unlike the free space.
        int last = page.integer((int) end);
        if (last != 0 && (end + 2 * PADDING > limit || last != page.integer((int) end + PADDING))) {
            return padded;
        }
        throw new SasFormatException("its first rows may or may not follow 4 bytes of padding, which Stat/Transfer"
                + " leaves out of some files (a SAS transport file has no such doubt)");
    }

    /** How many cells would hold an absurd number, or a control character within their text. */
    private static long implausible(SasPage page, int first, List<SasVariable> variables, int rowLength) {
        long count = 0;
        for (int row = 0; row < page.plainRows(); row++) {
            for (SasVariable variable : variables) {
                count += isPlausible(
                                variable,
                                page.array(),
                                first + row * rowLength,
                                page.header().order())
                        ? 0
                        : 1;
            }
        }
        return count;
    }

    private static boolean isPlausible(SasVariable variable, byte[] bytes, int row, ByteOrder order) {
        if (variable.numeric()) {
            double size = Math.abs(variable.number(bytes, row, order));
            return size == 0 || Double.isNaN(size) || (size < LARGEST_PLAUSIBLE && size > 1 / LARGEST_PLAUSIBLE);
        }
        int start = row + variable.start();
        for (int at = start + variable.used(bytes, row) - 1; at >= start; at--) {
            if (bytes[at] >= 0 && bytes[at] < '\t') {
                return false;
            }
        }
        return true;
    }
}
