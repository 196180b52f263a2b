package dev.lacuna.engine.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers for a reader, with a true minus sign. NaN is the empty text. */
public final class Numbers {
    private static final int MOST_PLAIN_DIGITS = 8;
    private static final double SMALLEST_P = 0.0001;

    private Numbers() {}

    /** The decimals that a standard error earns: three digits of it if it starts below 3.5, otherwise two. */
    public static int decimalsFor(double error) {
        return error > 0 && Double.isFinite(error) ? 1 - (int) Math.floor(StrictMath.log10(error / 3.5)) : 2;
    }

    /** The decimals that show three digits of a value. */
    public static int threeDigits(double value) {
        return value == 0 || !Double.isFinite(value) ? 0 : 2 - (int) Math.floor(StrictMath.log10(Math.abs(value)));
    }

    /** At least four, since bioequivalence is judged on percentages with two. */
    public static int ratioDecimals(double ratio) {
        return Math.max(4, threeDigits(ratio));
    }

    /** @param decimals below 0 for a number that is known only to tens, hundreds and so on */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "∞" : "−∞";
        }
        boolean plain = decimals <= MOST_PLAIN_DIGITS && Math.abs(value) < 1e9;
        return (plain ? Decimals.fixed(value, Math.max(0, decimals)) : scientific(value, decimals)).replace('-', '−');
    }

    /** Empty if either end is NaN. */
    public static String interval(double lower, double upper, int decimals) {
        return Double.isNaN(lower) || Double.isNaN(upper)
                ? ""
                : fixed(lower, decimals) + " to " + fixed(upper, decimals);
    }

    /** With a plus sign if it is above 0. */
    public static String signed(double value, int decimals) {
        return (value > 0 ? "+" : "") + fixed(value, decimals);
    }

    /** A number from the plan, with no digit lost or added. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return fixed(value, 0);
        }
        return fixed(value, Decimals.shortest(value).stripTrailingZeros().scale());
    }

    /** The level of an interval, such as {@code 97.5%}. */
    public static String level(double alpha) {
        BigDecimal percent = BigDecimal.ONE.subtract(Decimals.shortest(alpha)).movePointRight(2);
        return percent.stripTrailingZeros().toPlainString() + "%";
    }

    public static String count(long count) {
        var digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    public static String p(double p) {
        return p < SMALLEST_P ? "<" + fixed(SMALLEST_P, 4) : fixed(p, 4);
    }

    private static String scientific(double value, int decimals) {
        BigDecimal rounded = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.signum() == 0
                ? "0"
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
