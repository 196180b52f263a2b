package dev.lacuna.io.table;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.io.text.NumberText;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the sheets of an xlsx file (ECMA-376) share: their names, their strings, and which styles show dates. */
final class Workbook implements Closeable {
    private static final String USUAL_BOOK = "xl/workbook.xml";
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dmyh]");

    /** As in Excel. The search for literals takes the square of it. */
    private static final int LONGEST_FORMAT = 255;

    /** What is kept of a workbook may take this share of the limit on a file's bytes. */
    private static final int KEPT_SHARE = 8;

    private static final int BYTES_TO_KEEP_A_STRING = 48;

    record Sheet(String name, String part, boolean hidden) {}

    private final TableFile file;
    private final WorkbookParts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);
    private String book = USUAL_BOOK;
    private @Nullable String stringsPart;
    private @Nullable String stylesPart;
    private long kept;

    private Workbook(TableFile file, WorkbookParts parts) {
        this.file = file;
        this.parts = parts;
    }

    static Workbook open(TableFile file, InputStream in) throws IOException {
        var workbook = new Workbook(file, WorkbookParts.of(file, in));
        try {
            workbook.findBook();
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
        return parts.open(name);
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
        parts.close();
    }

    private void findBook() throws IOException {
        parts.relationships("", relationship -> {
            if (relationship.type().equals("officeDocument") && parts.has(relationship.part())) {
                book = relationship.part();
            }
        });
        if (book.endsWith(".bin")) {
            throw file.refusal(
                    Fault.of("The file is a binary Excel workbook (xlsb), which is not read. Save it as xlsx."));
        }
        if (parts.has("mimetype") && parts.has("content.xml")) {
            throw file.refusal(Fault.of("The file is an OpenDocument spreadsheet (ods), which is not read. "
                    + OtherFormats.export("readODS::read_ods(\"FILE\")")));
        }
        boolean isBook = false;
        if (parts.has(book)) {
            try (XmlPart xml = part(book)) {
                isBook = xml.nextWithin(0) && xml.is("workbook");
            }
        }
        if (!isBook) {
            throw file.refusal(Fault.of(
                    "The file is a zip archive, but not an xlsx workbook. Unpack it, or save the table as xlsx."));
        }
    }

    /** Reads the strings and styles, and returns the part of each worksheet by its id. */
    private Map<String, String> readRelations() throws IOException {
        var worksheets = new HashMap<String, String>();
        parts.relationships(book, relationship -> {
            switch (relationship.type()) {
                case "worksheet" -> worksheets.put(keep(relationship.id()), keep(relationship.part()));
                case "sharedStrings" -> stringsPart = relationship.part();
                case "styles" -> stylesPart = relationship.part();
                default -> {}
            }
        });
        if (stringsPart != null && parts.has(stringsPart)) {
            readStrings(stringsPart);
        }
        if (stylesPart != null) {
            readStyles(stylesPart);
        }
        return worksheets;
    }

    private void readBook(Map<String, String> worksheets) throws IOException {
        try (XmlPart xml = part(book)) {
            while (xml.nextWithin(0)) {
                String part = xml.is("sheet") ? worksheets.remove(xml.attribute("id")) : null;
                if (part != null) {
                    String state = xml.attribute("state");
                    sheets.add(
                            new Sheet(keep(XmlPart.unescaped(xml.attribute("name"))), part, state.endsWith("idden")));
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
                    String format = xml.attribute("formatCode");
                    String codes = LITERALS.matcher(format.substring(0, Math.min(format.length(), LONGEST_FORMAT)))
                            .replaceAll("");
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
