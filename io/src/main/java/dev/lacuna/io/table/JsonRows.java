package dev.lacuna.io.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.text.Encodings;
import dev.lacuna.io.text.NumberText;
import dev.lacuna.io.text.Spaces;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * CDISC Dataset-JSON 1.1, with its rows under {@code rows} or, as NDJSON, after the object. A cell is what it is,
 * whatever its declared type, because real files hold fractions in "integer" columns. Only "decimal" says more: its
 * numbers are strings, in which a comma can only group thousands.
 */
final class JsonRows implements Rows {
    private static final int MOST_COLUMNS = 1 << 15;
    private static final int LONGEST_NAME = 256;
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:,\\d{3}){1,100}(?:\\.\\d*)?");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(CellBuffer.LONGEST_ROW)
                    .build())
            .build();

    private final TableFile file;
    private final Charset charset;
    private final CellDecoder decoder;
    private final List<String> columns = new ArrayList<>();
    private final CellBuffer cells = new CellBuffer();
    private final BitSet fractions = new BitSet();
    private final BitSet decimals = new BitSet();
    private JsonParser parser;
    private boolean withinObject;
    private boolean skippedRows;
    private double records = Double.NaN;
    private int row;

    private JsonRows(TableFile file, InputStream in, Charset charset) throws IOException {
        this.file = file;
        this.charset = charset;
        this.decoder = new CellDecoder(file, charset);
        this.parser = FACTORY.createParser(Encodings.text(in, charset));
    }

    static Rows open(TableFile file, InputStream in, Optional<Charset> marked) throws IOException {
        Charset stated = Objects.requireNonNullElse(file.dialect().encoding(), StandardCharsets.UTF_8);
        var rows = new JsonRows(file, in, marked.orElse(stated));
        try {
            rows.findRows();
            return rows;
        } catch (JsonProcessingException e) {
            rows.close();
            throw rows.malformed(e);
        } catch (IOException | RuntimeException e) {
            rows.close();
            throw e;
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() throws IOException {
        try {
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                readRow();
                if (!cells.isBlank()) {
                    return true;
                }
            }
            finish();
            return false;
        } catch (JsonProcessingException e) {
            throw malformed(e);
        }
    }

    @Override
    public int row() {
        return row;
    }

    @Override
    public String text(int column) {
        String text = cells.text(column);
        // 1.50 and 15e-1 are one label.
        if (fractions.get(column) && Decimals.isNumber(text)) {
            return NumberText.plain(Decimals.parse(text));
        }
        String checked = decoder.checked(text, row);
        return decimals.get(column) && GROUPED.matcher(checked).matches() ? checked.replace(",", "") : checked;
    }

    @Override
    public boolean isMissing(int column) {
        return fractions.get(column)
                ? cells.text(column).equals("NaN")
                : text(column).isEmpty();
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private void findRows() throws IOException {
        parser.nextToken();
        withinObject = readKeys();
        if (columns.isEmpty()) {
            throw file.refusal(Fault.of("The file is JSON, but not Dataset-JSON 1.1: it has no list of columns."
                    + " Version 1.0, with clinicalData, is not read."
                    + " If it is other JSON that holds a table, export it in R: "
                    + OtherFormats.call("jsonlite::fromJSON(\"FILE\")")
                    + ". For one record on each line, use jsonlite::stream_in(file(\"FILE\"))."));
        }
        if (skippedRows) {
            // They came before the columns, and may be too many to hold.
            parser.close();
            parser = FACTORY.createParser(Encodings.text(Tables.content(file), charset));
            withinObject = parser.nextToken() == JsonToken.START_OBJECT && readKeys();
            if (!withinObject) {
                throw damaged("its rows come before its columns, and it cannot be read a second time");
            }
        }
    }

    /** Reads on to rows that can be read, or else to the end of the object, and tells which. */
    private boolean readKeys() throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
            if (key.equals("rows") && isList && !columns.isEmpty()) {
                return true;
            }
            skippedRows |= key.equals("rows") && isList;
            if (key.equals("records")) {
                records = Decimals.parse(parser.getText());
            }
            if (key.equals("columns") && isList && columns.isEmpty()) {
                readColumns();
            } else {
                parser.skipChildren();
            }
        }
        return false;
    }

    private void readColumns() throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            String name = "";
            boolean isObject = parser.hasToken(JsonToken.START_OBJECT);
            while (isObject && parser.nextToken() == JsonToken.FIELD_NAME) {
                String text = parser.nextToken() == JsonToken.VALUE_STRING ? Labels.strip(parser.getText()) : "";
                if (parser.currentName().equals("name")) {
                    name = text;
                } else if (parser.currentName().equals("dataType")) {
                    decimals.set(columns.size(), text.equalsIgnoreCase("decimal"));
                }
                parser.skipChildren();
            }
            if (name.isEmpty() || name.length() > LONGEST_NAME || columns.size() == MOST_COLUMNS) {
                throw damaged("column " + (columns.size() + 1) + " has no usable name, or is one too many");
            }
            columns.add(Spaces.plain(name));
        }
    }

    private void readRow() throws IOException {
        row++;
        cells.clear();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (token == null || !token.isScalarValue()) {
                throw damaged("row " + row + " holds a list or an object");
            }
            fractions.set(cells.count(), token == JsonToken.VALUE_NUMBER_FLOAT);
            int length = token == JsonToken.VALUE_NULL ? 0 : parser.getTextLength();
            if (!cells.add(parser.getTextCharacters(), parser.getTextOffset(), length)) {
                throw damaged("row " + row + " is too long");
            }
        }
        if (cells.count() != columns.size()) {
            throw damaged("row " + row + " has " + Words.count(cells.count(), "value") + " for "
                    + Words.count(columns.size(), "column"));
        }
    }

    private void finish() throws IOException {
        boolean ended = withinObject
                ? parser.hasToken(JsonToken.END_ARRAY) && !readKeys() && parser.nextToken() == null
                : parser.currentToken() == null;
        if (!ended) {
            throw damaged("what follows row " + row + " is not a row");
        }
        if (!Double.isNaN(records) && records != row) {
            throw damaged("it declares " + NumberText.plain(records) + " records, but has " + row);
        }
    }

    private RefusedException malformed(JsonProcessingException e) {
        return damaged("it is not valid JSON in " + charset.name() + ", or has too long a value"
                + (e.getLocation() == null
                        ? ""
                        : ", at line " + e.getLocation().getLineNr() + ", character "
                                + e.getLocation().getColumnNr()));
    }

    private RefusedException damaged(String cause) {
        return file.damaged("Dataset-JSON file", cause);
    }
}
