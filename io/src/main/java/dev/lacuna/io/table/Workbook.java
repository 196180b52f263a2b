package dev.lacuna.io.table;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.io.text.NumberText;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** What the sheets of an xlsx file (ECMA-376) share: their names, their strings, and which styles show dates. */
final class Workbook implements Closeable {
    private static final String BOOK = "xl/workbook.xml";
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dmyh]");

    /** What is kept of a workbook may take this share of the limit on a file's bytes. */
    private static final int KEPT_SHARE = 8;

    private static final int BYTES_TO_KEEP_A_STRING = 48;

    record Sheet(String name, String part, boolean hidden) {}

    private final TableFile file;
    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);
    private long kept;

    private Workbook(TableFile file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    /** A zip archive is read from its end, so it goes through a private temporary file that is unlinked at once. */
    static Workbook open(TableFile file, InputStream in) throws IOException {
        Path copy = Files.createTempFile("lacuna", ".xlsx");
        Workbook workbook;
        try (in) {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            int mode = ZipFile.OPEN_READ | ZipFile.OPEN_DELETE;
            workbook = new Workbook(file, new ZipFile(copy.toFile(), mode, StandardCharsets.ISO_8859_1));
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            if (e instanceof ZipException || e instanceof EOFException) {
                throw file.damaged("workbook", "its list of parts cannot be read");
            }
            throw e;
        }
        try {
            workbook.readBook(workbook.readRelations());
            return workbook;
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    XmlPart part(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw file.damaged("workbook", "a part of it is missing");
        }
        return new XmlPart(file, entry, zip.getInputStream(entry));
    }

    String string(String index) {
        double at = Decimals.parse(index.strip());
        if (!(at >= 0 && at < strings.size())) {
            throw file.damaged("workbook", "a cell's text is missing");
        }
        return strings.get((int) at);
    }

    /** A number as text. One that Excel shows as a date, perhaps because it took 1.5 for one, is no longer a number. */
    String number(String stored, String style) {
        double value = Decimals.parse(stored.strip());
        if (Double.isNaN(value)) {
            return stored;
        }
        if (!dateStyles.get(Math.max((int) Decimals.parse(style), 0)) || Math.abs(value) > 1e7) {
            return NumberText.plain(value);
        }
        LocalDateTime time = dayZero.atStartOfDay().plusSeconds(Math.round(value * 86_400));
        return value % 1 == 0 ? time.toLocalDate().toString() : time.toString();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Reads the strings and styles, and returns the part of each worksheet by its id. */
    private Map<String, String> readRelations() throws IOException {
        if (zip.getEntry(BOOK) == null) {
            throw file.refusal(Fault.of(
                    "The file is a zip archive, but not an xlsx workbook. Unpack it, or save the table as xlsx."));
        }
        var parts = new HashMap<String, String>();
        String stringsPart = null;
        String stylesPart = null;
        try (XmlPart xml = part("xl/_rels/workbook.xml.rels")) {
            while (xml.nextWithin(0)) {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                String name = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                if (type.endsWith("/worksheet")) {
                    parts.put(keep(xml.attribute("Id")), keep(name));
                }
                stringsPart = type.endsWith("/sharedStrings") ? name : stringsPart;
                stylesPart = type.endsWith("/styles") ? name : stylesPart;
            }
        }
        if (stringsPart != null && zip.getEntry(stringsPart) != null) {
            readStrings(stringsPart);
        }
        if (stylesPart != null) {
            readStyles(stylesPart);
        }
        return parts;
    }

    private void readBook(Map<String, String> parts) throws IOException {
        try (XmlPart xml = part(BOOK)) {
            while (xml.nextWithin(0)) {
                String part = xml.is("sheet") ? parts.remove(xml.attribute("id")) : null;
                if (part != null) {
                    String state = xml.attribute("state");
                    sheets.add(new Sheet(keep(xml.attribute("name")), part, state.endsWith("idden")));
                } else if (xml.is("workbookPr") && xml.attribute("date1904").matches("1|true")) {
                    dayZero = LocalDate.of(1904, 1, 1);
                }
            }
        }
    }

    private void readStrings(String name) throws IOException {
        try (XmlPart xml = part(name)) {
            while (xml.nextWithin(0)) {
                if (xml.is("si")) {
                    strings.add(keep(xml.text()));
                }
            }
        }
    }

    private void readStyles(String name) throws IOException {
        var isDate = new HashMap<String, Boolean>();
        try (XmlPart xml = part(name)) {
            while (xml.nextWithin(0)) {
                if (xml.is("numFmt")) {
                    String codes = LITERALS.matcher(xml.attribute("formatCode")).replaceAll("");
                    isDate.putIfAbsent(
                            keep(xml.attribute("numFmtId")),
                            DATE_CODES.matcher(codes).find());
                } else if (xml.is("cellXfs")) {
                    int style = 0;
                    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
                        if (xml.is("xf")) {
                            String id = xml.attribute("numFmtId");
                            dateStyles.set(style++, isDate.getOrDefault(id, isBuiltInDate(Decimals.parse(id))));
                        }
                    }
                }
            }
        }
    }

    private static boolean isBuiltInDate(double id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }

    private String keep(String text) {
        kept += text.length() + BYTES_TO_KEEP_A_STRING;
        if (kept > Math.max(file.limits().get(Limit.UPLOAD_BYTES) / KEPT_SHARE, 1 << 20)) {
            throw file.refusal(Fault.of("The workbook has too many different texts to hold. Save the table as CSV, or"
                    + " raise " + Limit.UPLOAD_BYTES.setting() + "."));
        }
        return text;
    }
}
