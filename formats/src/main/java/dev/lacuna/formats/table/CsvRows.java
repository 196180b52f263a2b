package dev.lacuna.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.formats.Source;
import dev.lacuna.formats.text.FaultList;
import dev.lacuna.formats.text.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Comma-separated UTF-8 text with a header (RFC 4180). */
final class CsvRows implements Rows {
    /** A line put after the file's own. A quote left open swallows it, which the parser would not report. */
    private static final String END = "\0end";

    private final Source source;
    private final FaultList faults;
    private final CsvFields fields = new CsvFields();
    private final CsvReader<CsvFields> reader;
    private final Iterator<CsvFields> records;
    private final List<String> columns = new ArrayList<>();

    CsvRows(Source source, InputStream in, FaultList faults) throws IOException {
        this.source = source;
        this.faults = faults;
        var end = new ByteArrayInputStream(("\n" + END).getBytes(StandardCharsets.UTF_8));
        var text = new PushbackReader(new InputStreamReader(new SequenceInputStream(in, end), StandardCharsets.UTF_8));
        int first = text.read();
        if (first != 0xFEFF) {
            text.unread(first);
        }
        reader = CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(CsvFields.LONGEST_RECORD)
                .build(fields, text);
        records = reader.iterator();
        if (!nextRecord()) {
            throw source.refusal(Fault.of("The file is empty."));
        }
        for (int column = 0; column < fields.getFieldCount(); column++) {
            columns.add(fields.text(column));
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() throws IOException {
        while (nextRecord()) {
            int count = fields.getFieldCount();
            if (count == columns.size()) {
                return true;
            }
            String message = "The row has " + Words.count(count, "field") + ", but the header has " + columns.size()
                    + (count > columns.size() ? ". A value with a comma in it needs quotes." : ".");
            faults.add("rows with the wrong number of fields", Fault.of(message).atRow(row()));
        }
        return false;
    }

    @Override
    public int row() {
        return fields.line();
    }

    @Override
    public String text(int column) {
        String text = fields.text(column);
        if (text.indexOf(0xFFFD) >= 0) {
            String name = columns.get(column);
            throw source.refusal(Fault.of(
                            name + " holds " + Words.quote(text) + ", which is not UTF-8 text. Save the file as UTF-8.")
                    .atRow(row())
                    .inColumn(name));
        }
        return text;
    }

    @Override
    public boolean isMissing(int column) {
        String text = fields.text(column);
        return text.isEmpty() || text.equals(".") || text.equalsIgnoreCase("NA") || text.equalsIgnoreCase("NaN");
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private boolean nextRecord() throws IOException {
        try {
            while (records.hasNext()) {
                CsvFields record = records.next();
                if (record.getFieldCount() == 1 && record.text(0).equals(END) && !records.hasNext()) {
                    return false;
                }
                if (record.text(record.getFieldCount() - 1).endsWith(END)) {
                    break;
                }
                if (record.swallowsRows()) {
                    throw malformed("a quote opens here and closes in a later row");
                }
                if (!record.isBlank()) {
                    return true;
                }
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        } catch (CsvParseException e) {
            if (e.getCause() instanceof RefusedException refused) {
                throw refused;
            }
            throw malformed("a quote is out of place or never closed, or the row is too long");
        }
        throw malformed("a quote is never closed");
    }

    private RefusedException malformed(String cause) {
        return source.refusal(Fault.of("The file cannot be read from this row on: " + cause + ".")
                .atRow(row()));
    }
}
