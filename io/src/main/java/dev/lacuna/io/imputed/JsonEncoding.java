package dev.lacuna.io.imputed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.lacuna.io.results.ProductVersion;
import dev.lacuna.io.text.NumberText;
import java.util.List;
import java.util.stream.Collectors;

/** CDISC Dataset-JSON 1.1, with a line for each row. The date is fixed, so that the bytes repeat. */
record JsonEncoding(List<OutputColumn> columns) implements Encoding {

    @Override
    public byte[] header(long rows) {
        String header = "{\"datasetJSONCreationDateTime\":\"1970-01-01T00:00:00\",\"datasetJSONVersion\":\"1.1.0\","
                + "\"sourceSystem\":{\"name\":\"Lacuna\",\"version\":" + quoted(ProductVersion.get()) + "},"
                + "\"itemGroupOID\":" + quoted("IG." + ImputedData.NAME) + ",\"records\":" + rows
                + ",\"name\":" + quoted(ImputedData.NAME) + ",\"label\":" + quoted(ImputedData.LABEL)
                + ",\"columns\":[\n"
                + columns.stream().map(JsonEncoding::describe).collect(Collectors.joining(",\n"))
                + "],\"rows\":[\n[";
        return header.getBytes(UTF_8);
    }

    private static String describe(OutputColumn column) {
        String type = switch (column.type()) {
            case TEXT -> "string";
            case INTEGER -> "integer";
            case REAL -> "double";
        };
        int length = column.levels().stream().mapToInt(String::length).max().orElse(0);
        return "{\"itemOID\":" + quoted("IT." + ImputedData.NAME + "." + column.name())
                + ",\"name\":" + quoted(column.name()) + ",\"label\":" + quoted(column.label())
                + ",\"dataType\":" + quoted(type) + (length > 0 ? ",\"length\":" + length : "") + "}";
    }

    @Override
    public byte[] text(int column, String value) {
        return quoted(value).getBytes(UTF_8);
    }

    @Override
    public byte[] number(double value) {
        return NumberText.compact(value).getBytes(UTF_8);
    }

    @Override
    public byte[] betweenCells() {
        return new byte[] {','};
    }

    @Override
    public byte[] betweenRows() {
        return "],\n[".getBytes(UTF_8);
    }

    @Override
    public byte[] footer(long rows) {
        return "]]}\n".getBytes(UTF_8);
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
