package dev.lacuna.io.sas;

import java.util.Arrays;

/** Expands the rows of a compressed file, one at a time, into a buffer of its own. */
final class RowUnpacker {
    private final byte[] row;
    private final String method;
    private byte[] in = {};
    private int at;
    private int end;
    private int filled;

    RowUnpacker(String method, int rowLength) {
        this.method = method;
        this.row = new byte[rowLength];
    }

    /** The row that was last expanded. */
    byte[] row() {
        return row;
    }

    void unpack(byte[] page, int start, int length) throws SasFormatException {
        in = page;
        at = start;
        end = start + length;
        filled = 0;
        switch (method) {
            case "SASYZCRL" -> runLengths();
            case "SASYZCR2" -> ross();
            default -> throw new SasFormatException("its rows are compressed by a method that is not known");
        }
        require(filled == row.length);
    }

    /** COMPRESS=CHAR. The high half of a control byte is a command, and the low half is part of its count. */
    private void runLengths() throws SasFormatException {
        while (at < end) {
            int control = take();
            int low = control & 0xF;
            switch (control >> 4) {
                case 0, 1 -> copy(256 * control + take() + 64);
                case 2 -> copy(low + 96);
                case 4 -> repeat(256 * low + take() + 18, take());
                case 5 -> repeat(256 * low + take() + 17, '@');
                case 6 -> repeat(256 * low + take() + 17, ' ');
                case 7 -> repeat(256 * low + take() + 17, 0);
                case 8, 9, 10, 11 -> copy(control - 0x80 + 1);
                case 12 -> repeat(low + 3, take());
                case 13 -> repeat(low + 2, '@');
                case 14 -> repeat(low + 2, ' ');
                case 15 -> repeat(low + 2, 0);
                default -> require(false);
            }
        }
    }

    /** COMPRESS=BINARY, which is Ross Data Compression. Sixteen flags tell the next plain bytes from commands. */
    private void ross() throws SasFormatException {
        while (at < end) {
            int flags = take() << 8 | take();
            for (int flag = 0x8000; flag != 0 && at < end; flag >>= 1) {
                if ((flags & flag) == 0) {
                    copy(1);
                    continue;
                }
                int control = take();
                int low = control & 0xF;
                switch (control >> 4) {
                    case 0 -> repeat(low + 3, take());
                    case 1 -> repeat(low + 16 * take() + 19, take());
                    case 2 -> again(low + 16 * take() + 3, take() + 16);
                    default -> again(low + 16 * take() + 3, control >> 4);
                }
            }
        }
    }

    private int take() throws SasFormatException {
        require(at < end);
        return in[at++] & 0xFF;
    }

    private void copy(int count) throws SasFormatException {
        require(count <= end - at && count <= row.length - filled);
        System.arraycopy(in, at, row, filled, count);
        at += count;
        filled += count;
    }

    private void repeat(int count, int value) throws SasFormatException {
        require(count <= row.length - filled);
        Arrays.fill(row, filled, filled + count, (byte) value);
        filled += count;
    }

    private void again(int back, int count) throws SasFormatException {
        require(back <= filled && count <= back && count <= row.length - filled);
        System.arraycopy(row, filled - back, row, filled, count);
        filled += count;
    }

    private static void require(boolean sound) throws SasFormatException {
        if (!sound) {
            throw new SasFormatException("a compressed row cannot be expanded");
        }
    }
}
