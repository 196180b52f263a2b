package dev.lacuna.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.io.Example;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.text.Faults;
import dev.lacuna.io.xpt.IbmFloat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Tables saved in each format, from the formats' own layouts. A table is a header and rows; N* columns are numeric. */
final class Saved {
    private Saved() {}

    static List<List<String>> read(byte[] bytes) {
        return read(bytes, null, List.of(), Limits.DEFAULT);
    }

    static List<List<String>> read(byte[] bytes, String sheet, List<String> wanted, Limits limits) {
        var faults = new FaultList("t");
        var file = new TableFile(Source.of("t", bytes), new Dialect("data", sheet, null, null), wanted, limits);
        var table = new ArrayList<List<String>>();
        Tables.read(file, faults, rows -> {
            table.add(rows.columns());
            while (rows.next()) {
                table.add(IntStream.range(0, rows.columns().size())
                        .mapToObj(column -> rows.isMissing(column) ? "" : rows.text(column))
                        .toList());
            }
            return Optional.empty();
        });
        if (faults.size() > 0) {
            throw new RefusedException(faults.toList());
        }
        return table;
    }

    static String refusal(byte[] bytes) {
        return Faults.render(Example.faultsOf(() -> read(bytes)));
    }

    static byte[] csv(List<List<String>> table, String separator) {
        return table.stream()
                .map(row -> row.stream()
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(joining(separator, "", "\r\n")))
                .collect(joining())
                .getBytes(UTF_8);
    }

    static byte[] xpt(List<List<String>> table, boolean version8) {
        List<String> names = table.get(0);
        int[] lengths =
                names.stream().mapToInt(name -> name.startsWith("N") ? 8 : 25).toArray();
        var data = new ByteArrayOutputStream();
        for (List<String> row : table.subList(1, table.size())) {
            for (int column = 0; column < lengths.length; column++) {
                byte[] cell = padded(row.get(column).getBytes(UTF_8), Math.max(lengths[column], 25));
                if (lengths[column] == 8) {
                    IbmFloat.encode(Decimals.parse(row.get(column)), cell, 0);
                }
                data.write(cell, 0, lengths[column]);
            }
        }
        return xpt(names, lengths, data.toByteArray(), version8, table.size() - 1);
    }

    static byte[] xpt(List<String> names, int[] lengths, byte[] rows, boolean version8, int count) {
        var out = new ByteArrayOutputStream();
        header(out, version8 ? "LIBV8" : "LIBRARY", "", 2);
        header(out, version8 ? "MEMBV8" : "MEMBER", "000000000000000001600000000140", 0);
        header(out, version8 ? "DSCPTV8" : "DSCRPTR", "", 2);
        header(out, version8 ? "NAMSTV8" : "NAMESTR", String.format(Locale.ROOT, "%010d", names.size()), 0);
        var variables = ByteBuffer.allocate(140 * names.size());
        for (int i = 0; i < names.size(); i++) {
            byte[] name = names.get(i).getBytes(UTF_8);
            variables.putShort(140 * i, (short) (names.get(i).startsWith("N") ? 1 : 2));
            variables.putShort(140 * i + 4, (short) lengths[i]).put(140 * i + 8, padded(name, 8));
            variables.put(140 * i + 88, version8 ? padded(name, 32) : new byte[0]);
        }
        cards(out, variables.array());
        if (version8) {
            header(out, "LABELV8", "1", 2);
        }
        header(out, version8 ? "OBSV8" : "OBS", version8 ? String.format(Locale.ROOT, "%15d", count) : "", 0);
        cards(out, rows);
        return out.toByteArray();
    }

    /** @param form with %1$s for the columns, %2$d for the number of rows and %3$s for the rows */
    static byte[] json(List<List<String>> table, String form, String between) {
        String columns = table.get(0).stream()
                .map(name -> "{\"dataType\": \"integer\", \"name\": \"" + name + "\"}")
                .collect(joining(",", "\"columns\": [", "]"));
        String rows = table.stream()
                .skip(1)
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> !table.get(0).get(column).startsWith("N")
                                ? '"' + row.get(column).replace("\"", "\\\"") + '"'
                                : row.get(column).isEmpty() ? "null" : row.get(column))
                        .collect(joining(",", "[", "]")))
                .collect(joining(between));
        return String.format(Locale.ROOT, form, columns, table.size() - 1, rows).getBytes(UTF_8);
    }

    static String sheet(List<List<String>> table) {
        var xml = new StringBuilder();
        for (int row = 0; row < table.size(); row++) {
            xml.append("<row>");
            for (int column = 0; column < table.get(row).size(); column++) {
                String cell = table.get(row).get(column).replace("&", "&amp;").replace("<", "&lt;");
                String start = "<c r='" + (char) ('A' + column) + (row + 1) + "'";
                if (!cell.isEmpty()) {
                    xml.append(
                            Decimals.isNumber(cell)
                                    ? start + "><v>" + cell + "</v></c>"
                                    : start + " t='inlineStr'><is><t>" + cell + "</t></is></c>");
                }
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    /** Sheets S1, S2 and so on, from their rows. Style 1 is a date, 2 a custom date, and 3 a number with a unit. */
    static byte[] xlsx(String strings, String... sheets) {
        return zip(parts(strings, sheets));
    }

    /** The parts of that workbook, by name. */
    static Map<String, String> parts(String strings, String... sheets) {
        var parts = new LinkedHashMap<String, String>();
        var book = new StringBuilder();
        var relations = new StringBuilder("<Relationship Type='x/sharedStrings' Target='/xl/text.xml'/>"
                + "<Relationship Type='x/styles' Target='styles.xml'/>");
        for (int i = 1; i <= sheets.length; i++) {
            book.append("<sheet name='S" + i + "' sheetId='" + i + "' r:id='r" + i + "'/>");
            relations.append("<Relationship Id='r" + i + "' Type='x/worksheet' Target='" + i + ".xml'/>");
            parts.put("xl/" + i + ".xml", "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + book + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put("xl/text.xml", "<sst>" + strings + "</sst>");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmt numFmtId='164' formatCode='dd\\.mmm'/><numFmt numFmtId='165' formatCode='0" mg"'/>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs>
                </styleSheet>""");
        return parts;
    }

    static byte[] zip(Map<String, String> parts) {
        return zip(parts, UTF_8);
    }

    static byte[] zip(Map<String, String> parts, Charset charset) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                var entry = new ZipEntry(part.getKey());
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(charset));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(byte[]... members) {
        var bytes = new ByteArrayOutputStream();
        for (byte[] member : members) {
            try (var out = new GZIPOutputStream(bytes)) {
                out.write(member);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return bytes.toByteArray();
    }

    private static void header(ByteArrayOutputStream out, String name, String numbers, int cardsAfter) {
        String text = String.format(Locale.ROOT, "HEADER RECORD*******%-8sHEADER RECORD!!!!!!!%s", name, numbers);
        out.writeBytes(padded(text.getBytes(ISO_8859_1), 80 * (1 + cardsAfter)));
    }

    private static void cards(ByteArrayOutputStream out, byte[] bytes) {
        out.writeBytes(padded(bytes, (bytes.length + 79) / 80 * 80));
    }

    private static byte[] padded(byte[] bytes, int length) {
        byte[] padded = Arrays.copyOf(bytes, length);
        Arrays.fill(padded, Math.min(bytes.length, length), length, (byte) ' ');
        return padded;
    }
}
