package dev.lacuna.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * Opens a data file, telling its format from its content and never from its name. Each format is opened by a static
 * method that returns {@link Rows}, so that its classes are loaded only for a file of that format.
 */
public final class Tables {
    private static final int HEAD_BYTES = 1 << 16;
    private static final String SAS_DATA_SET = "\0".repeat(12) + "\302\352\201\140\263\024\021\317";

    private Tables() {}

    /** Makes something of a table's rows, if it can. */
    public interface Reader<T> {
        Optional<T> read(Rows rows) throws IOException;
    }

    /** Empty if the file cannot be read to its end; the cause is then among the faults. */
    public static <T> Optional<T> read(TableFile file, FaultList faults, Reader<T> reader) {
        RefusedException refusal;
        try (Rows rows = open(file, faults)) {
            return reader.read(rows);
        } catch (IOException e) {
            refusal = file.source().unreadable(e);
        } catch (RefusedException e) {
            refusal = e;
        }
        refusal.faults().forEach(faults::add);
        return Optional.empty();
    }

    /** Opens a file of which no plan says anything. */
    public static Rows open(Source source, Limits limits, FaultList faults) throws IOException {
        return open(new TableFile(source, Dialect.unstated("data"), List.of(), limits), faults);
    }

    /** @param faults takes those of single rows, which are then passed over */
    private static Rows open(TableFile file, FaultList faults) throws IOException {
        PushbackInputStream in = content(file);
        try {
            byte[] head = peek(in, HEAD_BYTES);
            String start = new String(head, ISO_8859_1);
            if (start.startsWith("HEADER RECORD*******")) {
                return XptRows.open(file, in);
            }
            if (start.startsWith(SAS_DATA_SET)) {
                return SasRows.open(file, in);
            }
            if (start.startsWith("PK\003\004")) {
                return XlsxRows.open(file, in, faults);
            }
            Optional<Charset> marked = Encodings.marked(head);
            String text = marked.isPresent() ? new String(head, marked.get()) : start;
            OtherFormats.refuse(file, start, text);
            return Labels.strip(text).startsWith("{")
                    ? JsonRows.open(file, in, marked)
                    : CsvRows.open(file, in, head, marked, faults);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** The file's bytes from the start, unpacked if they are compressed. */
    static PushbackInputStream content(TableFile file) throws IOException {
        var in = new PushbackInputStream(file.source().open(Limit.UPLOAD_BYTES, file.limits()), HEAD_BYTES);
        try {
            String start = new String(peek(in, 2), ISO_8859_1);
            boolean gzip = start.equals("\037\213");
            // Compressed Dataset-JSON is a bare zlib stream.
            if (gzip || start.equals("x\001") || start.equals("x\234") || start.equals("x\332")) {
                InputStream unpacked = Unpacked.open(file, in, gzip);
                return new PushbackInputStream(unpacked, HEAD_BYTES);
            }
            return in;
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static byte[] peek(PushbackInputStream in, int count) throws IOException {
        byte[] head = in.readNBytes(count);
        in.unread(head);
        return head;
    }
}
