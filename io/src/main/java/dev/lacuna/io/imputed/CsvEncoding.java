package dev.lacuna.io.imputed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.io.text.NumberText;
import dev.lacuna.io.text.SafeCsv;
import java.util.Arrays;
import java.util.List;

/** CSV, as results.csv is written. */
record CsvEncoding(List<OutputColumn> columns) implements Encoding {
    private static final String LINE_END = "\r\n";

    @Override
    public byte[] header(long rows) {
        return SafeCsv.write(List.of(columns.stream().map(OutputColumn::name).toList()));
    }

    @Override
    public byte[] text(int column, String value) {
        byte[] line = SafeCsv.write(List.of(List.of(value)));
        return Arrays.copyOf(line, line.length - LINE_END.length());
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
        return LINE_END.getBytes(UTF_8);
    }

    @Override
    public byte[] footer(long rows) {
        return betweenRows();
    }
}
