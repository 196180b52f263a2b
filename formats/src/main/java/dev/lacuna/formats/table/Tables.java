package dev.lacuna.formats.table;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.formats.Source;
import dev.lacuna.formats.text.FaultList;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens a data file, telling its format from its content and never from its name. */
public final class Tables {
    private static final int HEAD_BYTES = 4096;

    private Tables() {}

    /** Makes something of a table's rows, if it can. */
    public interface Reader<T> {
        Optional<T> read(Rows rows) throws IOException;
    }

    /** Empty if the file cannot be read to its end; the cause is then among the faults. */
    public static <T> Optional<T> read(Source source, Limits limits, FaultList faults, Reader<T> reader) {
        RefusedException refusal;
        try (Rows rows = open(source, limits, faults)) {
            return reader.read(rows);
        } catch (IOException e) {
            refusal = source.unreadable(e);
        } catch (RefusedException e) {
            refusal = e;
        }
        refusal.faults().forEach(faults::add);
        return Optional.empty();
    }

    /** @param faults takes those of single rows, which are then passed over */
    public static Rows open(Source source, Limits limits, FaultList faults) throws IOException {
        var in = new PushbackInputStream(source.open(Limit.UPLOAD_BYTES, limits), HEAD_BYTES);
        try {
            byte[] head = in.readNBytes(HEAD_BYTES);
            in.unread(head);
            if (new String(head, StandardCharsets.ISO_8859_1).startsWith("HEADER RECORD*******")) {
                return new XptRows(source, in, new CellDecoder(source, "data", null));
            }
            String other = otherFormat(new String(head, StandardCharsets.ISO_8859_1));
            if (other != null) {
                throw source.refusal(Fault.of("The file " + other + ". Save it as comma-separated UTF-8 text (CSV)."));
            }
            return new CsvRows(source, in, faults);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static @Nullable String otherFormat(String head) {
        if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
            return "is UTF-16 or UTF-32 text";
        }
        if (head.startsWith("\037\213")) {
            return "is compressed with gzip";
        }
        if (head.startsWith("PK\003\004")) {
            return "is an Excel workbook or a zip archive";
        }
        if (head.indexOf(0) >= 0) {
            return head.contains("SAS FILE") ? "is a SAS data set" : "is binary, or is UTF-16 text";
        }
        String text = head.stripLeading();
        if (text.startsWith("{")) {
            return "is JSON";
        }
        return otherSeparator(text);
    }

    private static @Nullable String otherSeparator(String text) {
        int[] counts = new int[256];
        boolean quoted = false;
        for (int at = 0; at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r'; at++) {
            quoted ^= text.charAt(at) == '"';
            counts[text.charAt(at)] += quoted ? 0 : 1;
        }
        if (counts[';'] > counts[',']) {
            return "is separated by semicolons";
        }
        if (counts['\t'] > 2 * counts[',']) {
            return "is separated by tabs";
        }
        return counts['|'] > counts[','] ? "is separated by vertical bars" : null;
    }
}
