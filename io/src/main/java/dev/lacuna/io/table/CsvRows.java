package dev.lacuna.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.text.Spaces;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Delimited text with a header, quoted as in RFC 4180. */
final class CsvRows implements Rows {
    /** A line put after the file's own. A quote left open swallows it, which the parser would not report. */
    private static final String END = "\0end";

    /** If so many first rows all have one field too many, it is the header that lacks one. */
    private static final int ENOUGH_LONG_ROWS = 20;

    /** Twice the rows of a sheet. A small gzip file can hold enough blank or faulty lines to take minutes. */
    private static final int MOST_USELESS_ROWS = 1 << 21;

    private final TableFile file;
    private final FaultList faults;
    private final CsvLayout layout;
    private final int linesAbove;
    private final CellDecoder decoder;

    /** Whether the parser is given characters. If not it is given bytes, and each cell is decoded when needed. */
    private final boolean decoded;

    private final DecimalMarks numbers;
    private final CsvFields fields;
    private final CsvReader<CsvFields> reader;
    private final Iterator<CsvFields> records;
    private final List<String> columns = new ArrayList<>();
    private final @Nullable String[] texts;
    private int blankRows;

    /** The rows so far while each has had one field too many; null once one has not. */
    private @Nullable List<Integer> longRows = new ArrayList<>();

    private CsvRows(TableFile file, InputStream in, byte[] headBytes, Optional<Charset> marked, FaultList faults)
            throws IOException {
        this.file = file;
        this.faults = faults;
        decoded = marked.isPresent();
        decoder = new CellDecoder(file, file.dialect().encoding());
        Charset charset = marked.orElse(ISO_8859_1);
        String head = new String(headBytes, charset);
        int mark = head.startsWith("\uFEFF") ? 1 : 0;
        layout = CsvLayout.of(head.substring(mark), file.wanted());
        if (layout.isBeatenBySpaces(head.substring(mark), file.wanted())) {
            throw file.refusal(
                    Fault.of("The fields are separated by spaces, as R's write.table leaves them, which is not read. "
                            + OtherFormats.export("read.table(\"FILE\", header = TRUE)")));
        }
        linesAbove = layout.linesAbove(head.substring(mark));
        numbers = new DecimalMarks(file, layout.separator());
        fields = new CsvFields(layout.separator());

        var end = new ByteArrayInputStream(("\n" + END).getBytes(charset));
        var text = new InputStreamReader(new SequenceInputStream(in, end), charset);
        if (text.skip((long) mark + layout.offset()) < mark + layout.offset()) {
            throw new IOException("The file ends before its own head");
        }
        reader = CsvReader.builder()
                .fieldSeparator(layout.separator())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(CellBuffer.LONGEST_ROW)
                .build(fields, text);
        records = reader.iterator();
        if (!nextRecord()) {
            throw file.refusal(Fault.of("The file is empty."));
        }
        texts = new String[fields.getFieldCount()];
        for (int column = 0; column < texts.length; column++) {
            columns.add(Spaces.plain(text(column)));
        }
    }

    static Rows open(TableFile file, InputStream in, byte[] head, Optional<Charset> marked, FaultList faults)
            throws IOException {
        return new CsvRows(file, in, head, marked, faults);
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() throws IOException {
        Arrays.fill(texts, null);
        while (nextRecord()) {
            int count = fields.getFieldCount();
            if (longRows != null && count == columns.size() + 1) {
                longRows.add(row());
                if (longRows.size() == ENOUGH_LONG_ROWS) {
                    throw shortHeader();
                }
                continue;
            }
            refuseLongRows();
            if (count == columns.size()) {
                return true;
            }
            refuseRow(count, row());
        }
        if (longRows != null && longRows.size() > 1) {
            throw shortHeader();
        }
        refuseLongRows();
        Optional<Fault> doubt = numbers.doubt();
        if (doubt.isPresent()) {
            faults.add(doubt.get());
        }
        return false;
    }

    @Override
    public int row() {
        return linesAbove + fields.line();
    }

    @Override
    public String text(int column) {
        String text = texts[column];
        if (text == null) {
            text = decoded ? decoder.checked(fields.text(column), row()) : decoder.decode(fields.text(column), row());
            texts[column] = text;
        }
        return text;
    }

    @Override
    public boolean isMissing(int column) {
        return Labels.isTypedMissing(text(column));
    }

    @Override
    public double number(int column) {
        return numbers.parse(text(column), row());
    }

    @Override
    public String label(int column) {
        return isMissing(column) ? "" : Labels.of(numbers.label(Spaces.plain(text(column))));
    }

    @Override
    public List<String> warnings() {
        var warnings = new ArrayList<>(layout.header().warnings());
        warnings.addAll(decoder.warnings());
        return warnings;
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
                if (blankRows + faults.size() > MOST_USELESS_ROWS) {
                    throw malformed("millions of rows so far were blank or faulty");
                }
                if (!record.isBlank()) {
                    return true;
                }
                blankRows++;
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

    private void refuseLongRows() {
        if (longRows != null) {
            for (int row : longRows) {
                refuseRow(columns.size() + 1, row);
            }
            longRows = null;
        }
    }

    private void refuseRow(int count, int row) {
        String message = "The row has " + Words.count(count, "field") + ", but the header has " + columns.size()
                + (count > columns.size() ? ". A value with " + separatorName() + " in it needs quotes." : ".");
        faults.add("rows with the wrong number of fields", Fault.of(message).atRow(row));
    }

    private RefusedException shortHeader() {
        return file.refusal(Fault.of("The header is one field short: it has " + columns.size() + ", and the rows have "
                        + (columns.size() + 1) + ". If they start with row names, as R's write.table leaves them, use "
                        + OtherFormats.call("x") + ". If not, name the extra column, or look for " + separatorName()
                        + " within a value or at the end of each row.")
                .atRow(linesAbove + 1));
    }

    private String separatorName() {
        return switch (layout.separator()) {
            case ',' -> "a comma";
            case ';' -> "a semicolon";
            case '\t' -> "a tab";
            default -> "a vertical bar";
        };
    }

    private RefusedException malformed(String cause) {
        return file.refusal(Fault.of("The file cannot be read from this row on: " + cause + ".")
                .atRow(row()));
    }
}
