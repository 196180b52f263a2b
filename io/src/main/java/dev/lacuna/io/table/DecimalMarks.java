package dev.lacuna.io.table;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.text.NumberText;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers written as text, with a decimal point or a decimal comma. Each is taken at face value, and at the
 * end of the file it is settled whether a mark might have grouped thousands instead.
 */
final class DecimalMarks {

    /** Stands for the separator of a sheet, which has none. */
    private static final char SHEET = 0;

    private record Example(String text, int row) {}

    private final TableFile file;
    private final char separator;
    private final Dialect.@Nullable Decimal stated;
    private @Nullable Example point;
    private @Nullable Example comma;

    /** Whether some number, such as 0.125 or 12.5, has a mark that cannot be one of thousands. */
    private boolean certain;

    DecimalMarks(TableFile file, char separator) {
        this.file = file;
        this.separator = separator;
        this.stated = file.dialect().decimal();
    }

    /** For the cells of a sheet that hold text. */
    static DecimalMarks ofSheet(TableFile file) {
        return new DecimalMarks(file, SHEET);
    }

    double parse(String written, int row) {
        String text = NumberText.withPlainMinus(written);
        int commaAt = text.indexOf(',');
        int at = commaAt >= 0 ? commaAt : text.indexOf('.');
        if (at < 0) {
            return Decimals.parse(text);
        }
        double value = Decimals.parse(text.replace(',', '.'));
        boolean isDecimal = text.length() - at != 4 || Math.abs(value) < 1 || Math.abs(value) >= 1000;
        // A sheet's numbers have points whatever its texts have, so there a point is refused only if it is in doubt.
        if (commaAt >= 0 ? !allowsComma() : stated == Dialect.Decimal.COMMA && !(separator == SHEET && isDecimal)) {
            return Double.NaN;
        }
        if (!Double.isNaN(value)) {
            certain |= isDecimal;
            if (commaAt >= 0 && comma == null) {
                comma = new Example(text, row);
            } else if (commaAt < 0 && point == null) {
                point = new Example(text, row);
            }
        }
        return value;
    }

    /** A visit or a dose such as 0,5 is the same label as 0.5: on a sheet, only if the plan states the comma. */
    String label(String text) {
        return allowsComma()
                        && (separator != SHEET || stated != null)
                        && text.indexOf(',') >= 0
                        && Decimals.isNumber(text.replace(',', '.'))
                ? text.replace(',', '.')
                : text;
    }

    /** What is in doubt about the numbers read so far. */
    Optional<Fault> doubt() {
        if (stated != null) {
            return Optional.empty();
        }
        if (point != null && comma != null) {
            return Optional.of(Fault.of("Numbers are written in two ways: " + Words.quote(point.text()) + " in row "
                            + point.row() + " and " + Words.quote(comma.text()) + " in row " + comma.row()
                            + ". Use one decimal mark, and none for thousands.")
                    .atRow(Math.max(point.row(), comma.row())));
        }
        // Semicolons go with decimal commas, and other separators with points.
        Example unexpected = separator == ';' ? point : comma;
        if (unexpected == null || certain) {
            return Optional.empty();
        }
        return Optional.of(Fault.of("The mark in " + Words.quote(unexpected.text())
                        + " may be a decimal one or may group thousands. If it is decimal, set " + file.key("decimal")
                        + " to " + (separator == ';' ? "point" : "comma") + ". If not, save the numbers without it.")
                .atRow(unexpected.row()));
    }

    private boolean allowsComma() {
        return stated == null ? separator != ',' : stated == Dialect.Decimal.COMMA;
    }
}
