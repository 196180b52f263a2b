package dev.lacuna.io.imputed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.xpt.IbmFloat;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** SAS transport version 5, as SAS's paper TS-140 lays it out. The date is fixed, so that the bytes repeat. */
final class XptEncoding implements Encoding {
    private static final int RECORD = 80;
    private static final int NAMESTR = 140;
    private static final int LONGEST_NAME = 8;
    private static final int LONGEST_LABEL = 40;
    private static final int LONGEST_TEXT = 200;
    private static final String DATE = "01JAN70:00:00:00";
    private static final byte[] NOTHING = {};

    private final List<OutputColumn> columns;
    private final List<String> names;
    private final int[] widths;

    /** @throws RefusedException if something would have to be cut short */
    XptEncoding(List<OutputColumn> columns) {
        this.columns = columns;
        names = new OutputNames(LONGEST_NAME)
                .takeAll(columns.stream().map(OutputColumn::name).toList(), XptEncoding::sasName);
        widths = columns.stream().mapToInt(XptEncoding::width).toArray();
        var faults = new ArrayList<Fault>();
        for (int k = 0; k < widths.length; k++) {
            if (widths[k] > LONGEST_TEXT) {
                faults.add(tooLong(k, "a value", widths[k], LONGEST_TEXT));
            }
            if (length(label(k)) > LONGEST_LABEL) {
                faults.add(tooLong(k, "a name", length(label(k)), LONGEST_LABEL));
            }
        }
        if (!faults.isEmpty()) {
            throw new RefusedException(faults);
        }
    }

    private Fault tooLong(int column, String what, int bytes, int most) {
        return Fault.of("The column has " + what + " of " + bytes + " bytes, and a SAS transport file holds " + most
                        + ". Shorten it, or write the completed data as csv or json.")
                .inColumn(columns.get(column).name());
    }

    private static String sasName(String name) {
        return name.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^(?=[0-9])", "_");
    }

    /** A column that lost its name keeps it as its label. */
    private String label(int k) {
        OutputColumn column = columns.get(k);
        return names.get(k).equals(column.name()) ? column.label() : column.name();
    }

    private static int width(OutputColumn column) {
        return column.levels().stream()
                .mapToInt(level -> Math.max(1, length(level)))
                .max()
                .orElse(Double.BYTES);
    }

    @Override
    public byte[] header(long rows) {
        var out = new ByteArrayOutputStream();
        out.writeBytes(headerRecord("LIBRARY", ""));
        out.writeBytes(identity("SAS", "SASLIB"));
        out.writeBytes(padded(DATE, RECORD));
        out.writeBytes(headerRecord("MEMBER", "000000000000000001600000000" + NAMESTR));
        out.writeBytes(headerRecord("DSCRPTR", ""));
        out.writeBytes(identity(ImputedData.NAME, "SASDATA"));
        out.writeBytes(padded(DATE + " ".repeat(16) + ImputedData.LABEL, RECORD));
        out.writeBytes(headerRecord("NAMESTR", String.format(Locale.ROOT, "%010d", widths.length)));
        for (int k = 0, position = 0; k < widths.length; position += widths[k++]) {
            out.writeBytes(namestr(k, position));
        }
        out.writeBytes(restOfRecord(out.size()));
        out.writeBytes(headerRecord("OBS", ""));
        return out.toByteArray();
    }

    private static byte[] headerRecord(String kind, String digits) {
        String start = String.format(Locale.ROOT, "HEADER RECORD*******%-8sHEADER RECORD!!!!!!!", kind);
        return padded(start + digits + "0".repeat(30 - digits.length()), RECORD);
    }

    private static byte[] identity(String name, String kind) {
        return padded(
                String.format(Locale.ROOT, "SAS     %-8s%-8s9.4     %-32s%s", name, kind, "Lacuna", DATE), RECORD);
    }

    /** Type, hash, width, number, name, label; a format and an informat, both blank; then the place in a row. */
    private byte[] namestr(int k, int position) {
        return ByteBuffer.allocate(NAMESTR)
                .putShort((short) (columns.get(k).type() == OutputColumn.Type.TEXT ? 2 : 1))
                .putShort((short) 0)
                .putShort((short) widths[k])
                .putShort((short) (k + 1))
                .put(padded(names.get(k), LONGEST_NAME))
                .put(padded(label(k), LONGEST_LABEL))
                .put(padded("", LONGEST_NAME))
                .putLong(0)
                .put(padded("", LONGEST_NAME))
                .putInt(0)
                .putInt(position)
                .array();
    }

    @Override
    public byte[] text(int column, String value) {
        return padded(value, widths[column]);
    }

    @Override
    public byte[] number(double value) {
        var bytes = new byte[Double.BYTES];
        try {
            IbmFloat.encode(value, bytes, 0);
        } catch (IllegalArgumentException tooLarge) {
            throw new RefusedException(List.of(Fault.of(tooLarge.getMessage() + ". Use csv or json.")));
        }
        return bytes;
    }

    @Override
    public byte[] betweenCells() {
        return NOTHING;
    }

    @Override
    public byte[] betweenRows() {
        return NOTHING;
    }

    @Override
    public byte[] footer(long rows) {
        return restOfRecord(rows * Arrays.stream(widths).sum());
    }

    private static byte[] restOfRecord(long written) {
        return padded("", Math.floorMod(-written, RECORD));
    }

    private static byte[] padded(String text, int width) {
        return (text + " ".repeat(width - length(text))).getBytes(UTF_8);
    }

    private static int length(String text) {
        return text.getBytes(UTF_8).length;
    }
}
