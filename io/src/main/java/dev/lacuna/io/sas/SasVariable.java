package dev.lacuna.io.sas;

import java.nio.ByteOrder;

/** Where a column's cell is within a row. */
record SasVariable(boolean numeric, int start, int length) {
    /** A double, of which a short variable keeps the leading bytes. Every kind of missing value is a NaN. */
    double number(byte[] bytes, int row, ByteOrder order) {
        long bits = 0;
        for (int i = 0; i < length; i++) {
            bits = bits << 8 | (bytes[row + start + (order == ByteOrder.BIG_ENDIAN ? i : length - 1 - i)] & 0xFF);
        }
        return Double.longBitsToDouble(bits << (8 * (Long.BYTES - length)));
    }

    /** The length of its text without the padding. */
    int used(byte[] bytes, int row) {
        int used = length;
        while (used > 0 && (bytes[row + start + used - 1] == ' ' || bytes[row + start + used - 1] == 0)) {
            used--;
        }
        return used;
    }
}
