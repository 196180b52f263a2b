package dev.lacuna.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.io.text.NumberText;
import dev.lacuna.io.text.Spaces;
import dev.lacuna.io.xpt.IbmFloat;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A SAS transport file of version 5 or 8: headers, then rows run together, all cut into cards of 80 bytes. */
final class XptRows implements Rows {
    private static final String HEADER = "HEADER RECORD*******";
    private static final byte[] MEMBER = (HEADER + "MEMB").getBytes(ISO_8859_1);
    private static final int CARD = 80;
    private static final int LONGEST_ROW = 1 << 22;

    private record Variable(boolean numeric, int start, int length) {}

    private final TableFile file;
    private final InputStream in;
    private final CellDecoder decoder;
    private final List<String> columns = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final byte[] card = new byte[CARD];
    private final byte[] cells;

    /** Only version 8 counts its rows, and not every writer does. */
    private final double declaredRows;

    private int used = CARD;
    private int row;

    private XptRows(TableFile file, InputStream in) throws IOException {
        this.file = file;
        this.in = new BufferedInputStream(in);
        this.decoder = new CellDecoder(file, file.dialect().encoding());
        boolean version8 = header(1, "LIB").startsWith("LIBV8");
        double descriptionLength = Decimals.parse(header(3, "MEMB").substring(54, 58));
        header(1, "DSC");
        double count = Decimals.parse(header(3, "NAM").substring(33, 38));
        if ((descriptionLength != 140 && descriptionLength != 136) || !(count >= 1)) {
            throw damaged("its header describes no variables");
        }
        int rowLength = 0;
        while (variables.size() < count) {
            rowLength += readVariable((int) descriptionLength, version8, rowLength);
            if (rowLength > LONGEST_ROW) {
                throw damaged("its rows are too long");
            }
        }
        cells = new byte[rowLength];
        String last = headerCard();
        // Version 8 may list long labels here.
        while (version8 && !last.startsWith(HEADER + "OBS")) {
            last = headerCard();
        }
        if (!last.startsWith(HEADER + "OBS")) {
            throw damaged("its rows do not start where they should");
        }
        declaredRows = version8 ? Decimals.parse(last.substring(48, 63).strip()) : 0;
    }

    static Rows open(TableFile file, InputStream in) throws IOException {
        return new XptRows(file, in);
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() throws IOException {
        int filled;
        while ((filled = fill(cells)) == cells.length) {
            row++;
            // Blanks pad the last card, and may be as long as several rows.
            if (!isBlank(filled)) {
                return true;
            }
        }
        if (filled >= CARD || !isBlank(filled) || row < declaredRows) {
            throw damaged("it ends within row " + (row + 1));
        }
        return false;
    }

    @Override
    public int row() {
        return row;
    }

    @Override
    public String text(int column) {
        Variable variable = variables.get(column);
        if (variable.numeric()) {
            return NumberText.plain(number(column));
        }
        return decoder.decode(padded(cells, variable.start(), variable.length()), row);
    }

    @Override
    public boolean isMissing(int column) {
        return variables.get(column).numeric()
                ? Double.isNaN(number(column))
                : text(column).isEmpty();
    }

    @Override
    public double number(int column) {
        Variable variable = variables.get(column);
        return variable.numeric()
                ? IbmFloat.decode(cells, variable.start(), variable.length())
                : Decimals.parse(text(column));
    }

    @Override
    public List<String> warnings() {
        return decoder.warnings();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Reads one NAMESTR, and returns the length of its variable. */
    private int readVariable(int descriptionLength, boolean version8, int start) throws IOException {
        byte[] description = new byte[descriptionLength];
        if (fill(description) < descriptionLength) {
            throw damaged("it ends within its header");
        }
        short type = ByteBuffer.wrap(description).getShort(0);
        short length = ByteBuffer.wrap(description).getShort(4);
        if (type == 1 ? length < 2 || length > 8 : type != 2 || length < 1) {
            throw damaged("variable " + (variables.size() + 1) + " has an impossible type or length");
        }
        String longName = version8 ? padded(description, 88, 32) : "";
        columns.add(Spaces.plain(decoder.decode(longName.isEmpty() ? padded(description, 8, 8) : longName, 1)));
        variables.add(new Variable(type == 1, start, length));
        return length;
    }

    /** The header that is so many cards further on, from its name onwards. */
    private String header(int cards, String name) throws IOException {
        String text = "";
        for (int i = 0; i < cards; i++) {
            text = headerCard();
        }
        if (!text.startsWith(HEADER + name)) {
            throw damaged("a header record is missing");
        }
        return text.substring(HEADER.length());
    }

    private String headerCard() throws IOException {
        if (in.readNBytes(card, 0, CARD) < CARD) {
            throw damaged("it ends within its header");
        }
        used = CARD;
        return new String(card, ISO_8859_1);
    }

    /** How many bytes there were, which is fewer than fit only at the end of the file. */
    private int fill(byte[] into) throws IOException {
        int filled = 0;
        while (filled < into.length && (used < CARD || nextCard())) {
            int count = Math.min(CARD - used, into.length - filled);
            System.arraycopy(card, used, into, filled, count);
            used += count;
            filled += count;
        }
        return filled;
    }

    private boolean nextCard() throws IOException {
        int read = in.readNBytes(card, 0, CARD);
        if (read == 0) {
            return false;
        }
        if (read < CARD) {
            throw damaged("its length is not a multiple of 80 bytes");
        }
        if (Arrays.equals(card, 0, MEMBER.length, MEMBER, 0, MEMBER.length)) {
            throw file.refusal(
                    Fault.of("The SAS transport file holds several data sets. Export the one to analyse on its own."));
        }
        used = 0;
        return true;
    }

    private boolean isBlank(int length) {
        int at = 0;
        while (at < length && cells[at] == ' ') {
            at++;
        }
        return at == length;
    }

    private static String padded(byte[] bytes, int start, int length) {
        int end = start + length;
        while (end > start && (bytes[end - 1] == ' ' || bytes[end - 1] == 0)) {
            end--;
        }
        return new String(bytes, start, end - start, ISO_8859_1);
    }

    private RefusedException damaged(String cause) {
        return file.damaged("SAS transport file", cause);
    }
}
