package dev.lacuna.io.table;

import com.epam.parso.Column;
import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.source.CountedStream;
import dev.lacuna.io.text.Encodings;
import dev.lacuna.io.text.NumberText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A SAS data set (sas7bdat). Parso passes over damage in silence, so its counts of rows and bytes are checked here. */
final class SasRows implements Rows {
    private final TableFile file;
    private final CountedStream in;
    private final SasFileReader reader;
    private final SasFileProperties properties;
    private final CellDecoder decoder;
    private final List<String> columns = new ArrayList<>();
    private @Nullable Object[] cells = {};
    private int row;
    private int deleted;

    private SasRows(TableFile file, InputStream content) throws IOException {
        this.file = file;
        in = new CountedStream(content);
        // Latin-1 keeps the bytes, and dates stay numbers as they are in a transport file.
        reader = parso(() -> new SasFileReaderImpl(in, "ISO-8859-1", OutputDateType.SAS_VALUE));
        properties = reader.getSasFileProperties();
        decoder = new CellDecoder(file, encoding(file, properties.getEncoding()));
        for (Column column : reader.getColumns()) {
            columns.add(decoder.decode(column.getName(), 1));
        }
        if (columns.isEmpty() || columns.size() != properties.getColumnsCount()) {
            throw damaged("its columns cannot be read, as when R's write_sas made it (use write_xpt)");
        }
    }

    static Rows open(TableFile file, InputStream in) throws IOException {
        return new SasRows(file, in);
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() throws IOException {
        while (row < properties.getRowCount()) {
            row++;
            // No row takes less than a byte.
            Object[] read = row > in.count() ? null : parso(reader::readNext);
            if (read != null && read.length == columns.size()) {
                cells = read;
                return true;
            }
            if (read != null || row > in.count() || ++deleted > properties.getDeletedRowCount()) {
                throw damaged("row " + row + " of " + properties.getRowCount() + " cannot be read");
            }
        }
        in.transferTo(OutputStream.nullOutputStream());
        if (in.count() < properties.getHeaderLength() + properties.getPageCount() * properties.getPageLength()) {
            throw damaged("it is shorter than its header says");
        }
        return false;
    }

    @Override
    public int row() {
        return row;
    }

    @Override
    public String text(int column) {
        Object cell = cells[column];
        if (cell instanceof Number number) {
            return NumberText.plain(number.doubleValue());
        }
        return cell == null ? "" : decoder.decode(cell.toString(), row);
    }

    @Override
    public boolean isMissing(int column) {
        return text(column).isEmpty();
    }

    @Override
    public List<String> warnings() {
        return decoder.warnings();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static @Nullable Charset encoding(TableFile file, @Nullable String declared) {
        if (file.dialect().encoding() != null || declared == null) {
            return file.dialect().encoding();
        }
        return Encodings.named(declared)
                .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
                .orElse(null);
    }

    private interface Step<T> {
        T take() throws IOException;
    }

    private <T> T parso(Step<T> step) {
        try {
            return step.take();
        } catch (RefusedException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // Parso asks for one array of whatever length a damaged page names, and nothing else is harmed.
            throw damaged("a page cannot be read");
        }
    }

    private RefusedException damaged(String cause) {
        return file.damaged("SAS data set", cause);
    }
}
