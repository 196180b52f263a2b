package dev.lacuna.io.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.lacuna.engine.text.Decimals;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes CSV in which a spreadsheet finds no formula. */
public final class SafeCsv {
    private SafeCsv() {}

    /** In UTF-8, with CR LF after each row. */
    public static byte[] write(List<List<String>> rows) {
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .bufferSize(0)
                .quoteStrategy(new QuoteOtherSeparators())
                .build(text)) {
            for (List<String> row : rows) {
                csv.writeRecord(row.stream().map(SafeCsv::inert).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
    private static String inert(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !Decimals.isNumber(text);
        return formula ? "'" + text : text;
    }

    /** In some locales a spreadsheet splits at semicolons or tabs, which would start a new cell within a label. */
    private static final class QuoteOtherSeparators implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    }
}
