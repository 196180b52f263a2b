package dev.lacuna.io.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Numbers as files hold them, the same in every locale and on every JDK. */
public final class NumberText {
    private NumberText() {}

    /** The shortest text that reads back as this value. {@code Double.toString} changed in JDK 19. */
    public static String shortest(double value) {
        return NumberOutput.toString(value, true);
    }

    /** As {@link #shortest}, but a whole number has no point. */
    public static String compact(double value) {
        return value == (int) value ? Integer.toString((int) value) : shortest(value);
    }

    /** A stored number as one would type it: {@code 7}, not {@code 7.0}, and with no exponent. NaN is empty. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : shortest(value);
        }
        return value == (int) value
                ? Integer.toString((int) value)
                : new BigDecimal(shortest(value)).stripTrailingZeros().toPlainString();
    }

    /** Word processors and spreadsheets set a minus as the minus sign, or as an en dash. */
    public static String withPlainMinus(String text) {
        return text.replace((char) 0x2212, '-').replace((char) 0x2013, '-');
    }
}
