package dev.lacuna.validation.evidence;

import dev.lacuna.io.text.NumberText;

/**
 * One thing that could have come out wrong, as a row of validation.csv.
 *
 * @param expected empty if only the bounds are stated
 * @param lower with {@code upper}, what {@code obtained} must lie between; both empty if it must equal {@code expected}
 */
public record Check(
        String subject, String quantity, String expected, String lower, String upper, String obtained, boolean holds) {

    /** NaN never holds. */
    public static Check between(
            String subject, String quantity, double expected, double lower, double upper, double obtained) {
        return new Check(
                subject,
                quantity,
                text(expected),
                text(lower),
                text(upper),
                text(obtained),
                obtained >= lower && obtained <= upper);
    }

    private static String text(double value) {
        return Double.isNaN(value) ? "" : NumberText.compact(value);
    }

    public static Check equal(String subject, String quantity, String expected, String obtained) {
        return new Check(subject, quantity, expected, "", "", obtained, expected.equals(obtained));
    }

    public static String verdict(boolean holds) {
        return holds ? "holds" : "FAILS";
    }
}
