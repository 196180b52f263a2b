package dev.lacuna.formats.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.formats.text.Decimals;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Objects;

/** Writes results.csv: one estimate a row, with the fields of results.json. */
public final class ResultsCsv {
    private ResultsCsv() {}

    public static byte[] write(Results results) {
        var text = new StringWriter();
        try (CsvWriter csv =
                CsvWriter.builder().quoteStrategy(new QuoteOtherSeparators()).build(text)) {
            boolean first = true;
            for (Estimate estimate : results.estimates()) {
                var names = new ArrayList<String>();
                var cells = new ArrayList<String>();
                for (EstimateField field : EstimateField.of(estimate)) {
                    names.add(field.name());
                    cells.add(cell(field));
                }
                if (first) {
                    csv.writeRecord(names);
                    first = false;
                }
                csv.writeRecord(cells);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String cell(EstimateField field) {
        if (field instanceof EstimateField.Label label) {
            return inert(Objects.requireNonNullElse(label.text(), ""));
        }
        double value = ((EstimateField.Figure) field).value();
        return Double.isFinite(value) ? Decimals.shortest(value) : "";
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
