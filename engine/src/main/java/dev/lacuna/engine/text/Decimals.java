package dev.lacuna.engine.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Decimals {
    private static final int LONGEST = 400;

    private Decimals() {}

    /** The value of a finite decimal number such as {@code -1.5e3}; NaN for any other text. */
    public static double parse(String text) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (at < text.length() && text.charAt(at) == '.') {
            int end = afterDigits(text, at + 1);
            digits += end - at - 1;
            at = end;
        }
        if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int exponent = afterSign(text, at + 1);
            int end = afterDigits(text, exponent);
            at = end > exponent ? end : at;
        }
        if (digits == 0 || at < text.length() || at > LONGEST) {
            return Double.NaN;
        }
        // Adding zero turns -0 into 0.
        double value = Double.parseDouble(text) + 0.0;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text));
    }

    /** The decimal with the fewest digits that reads back as this finite value. */
    public static BigDecimal shortest(double value) {
        var exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return rounded;
            }
        }
    }

    /** A finite value, rounded for people to read. */
    public static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** The index of the first character from {@code start} on that is not an ASCII digit. */
    public static int afterDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }
}
