package dev.lacuna.io.xpt;

import java.nio.ByteBuffer;

/**
 * IBM System/360 floating point: a sign bit, 7 bits of exponent e and up to 56 bits of fraction f, worth
 * f * 2^-56 * 16^(e - 64). SAS marks a missing value by a first byte of {@code . _ A-Z} and a zero fraction.
 */
public final class IbmFloat {
    private static final int FRACTION_BITS = 56;
    private static final int BIAS = 64;

    private IbmFloat() {}

    /**
     * The nearest double; NaN for any missing value.
     *
     * @param length at most 8; a short number has lost its last bytes
     */
    public static double decode(byte[] b, int at, int length) {
        long fraction = 0;
        for (int i = 1; i < 8; i++) {
            fraction = fraction << 8 | (i < length ? b[at + i] & 0xFF : 0);
        }
        int first = b[at] & 0xFF;
        if (fraction == 0) {
            return first == '.' || first == '_' || (first >= 'A' && first <= 'Z') ? Double.NaN : 0;
        }
        double size = Math.scalb((double) fraction, 4 * ((first & 0x7F) - BIAS) - FRACTION_BITS);
        return first < 0x80 ? size : -size;
    }

    /**
     * Writes 8 bytes, exactly. NaN becomes the missing dot, and a size below 16^-65 becomes zero.
     *
     * @throws IllegalArgumentException for a size of 16^63 (about 7.2e75) or more
     */
    public static void encode(double value, byte[] into, int at) {
        int power = Math.floorDiv(Math.getExponent(value), 4) + 1;
        long bits = 0;
        if (Double.isNaN(value)) {
            bits = (long) '.' << FRACTION_BITS;
        } else if (power >= BIAS) {
            throw new IllegalArgumentException("A number is too large for a SAS transport file");
        } else if (power >= -BIAS) {
            long fraction = (long) Math.scalb(Math.abs(value), FRACTION_BITS - 4 * power);
            bits = (value < 0 ? Long.MIN_VALUE : 0) | (long) (power + BIAS) << FRACTION_BITS | fraction;
        }
        ByteBuffer.wrap(into).putLong(at, bits);
    }
}
