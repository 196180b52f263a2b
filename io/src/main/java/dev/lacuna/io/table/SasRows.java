package dev.lacuna.io.table;

import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.io.sas.SasDataSet;
import dev.lacuna.io.sas.SasFormatException;
import dev.lacuna.io.text.NumberText;
import dev.lacuna.io.text.Spaces;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** A SAS data set (sas7bdat). Formats are not applied, so dates stay numbers as they do in a transport file. */
final class SasRows implements Rows {
    /** A number this near to a whole one is taken for it, so that a computed visit or score has its plain label. */
    private static final double ROUNDING_ERROR = 1e-14;

    private final TableFile file;
    private final SasDataSet data;
    private final CellDecoder decoder;
    private final List<String> columns = new ArrayList<>();

    private SasRows(TableFile file, SasDataSet data) {
        this.file = file;
        this.data = data;
        Charset stated = file.dialect().encoding();
        decoder = new CellDecoder(file, stated == null ? data.codePage().orElse(null) : stated);
        for (String name : data.names()) {
            columns.add(Spaces.plain(decoder.decode(name, 1)));
        }
    }

    static Rows open(TableFile file, InputStream in) throws IOException {
        SasDataSet data;
        try {
            data = new SasDataSet(in, () -> Tables.content(file));
        } catch (SasFormatException e) {
            throw damaged(file, e);
        }
        try {
            return new SasRows(file, data);
        } catch (RefusedException e) {
            data.close();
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
            return data.next();
        } catch (SasFormatException e) {
            throw damaged(file, e);
        }
    }

    @Override
    public int row() {
        return data.row();
    }

    @Override
    public String text(int column) {
        return data.isNumeric(column) ? NumberText.plain(stored(column)) : decoder.decode(data.text(column), row());
    }

    @Override
    public boolean isMissing(int column) {
        return data.isNumeric(column)
                ? Double.isNaN(data.number(column))
                : text(column).isEmpty();
    }

    @Override
    public double number(int column) {
        double value = data.isNumeric(column) ? stored(column) : Decimals.parse(text(column));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    @Override
    public List<String> warnings() {
        return decoder.warnings();
    }

    @Override
    public void close() throws IOException {
        data.close();
    }

    private double stored(int column) {
        double value = data.number(column);
        double whole = Math.rint(value);
        // Adding zero turns -0 into 0.
        return Math.abs(value - whole) < ROUNDING_ERROR ? whole + 0.0 : value;
    }

    private static RefusedException damaged(TableFile file, SasFormatException cause) {
        return file.damaged("SAS data set", String.valueOf(cause.getMessage()));
    }
}
