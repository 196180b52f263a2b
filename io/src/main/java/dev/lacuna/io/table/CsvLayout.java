package dev.lacuna.io.table;

import dev.lacuna.engine.text.Labels;
import java.util.ArrayList;
import java.util.List;

/**
 * The separator and the header of delimited text, told from its start.
 *
 * @param offset how many characters come before the header
 * @param regular how many of the first rows have as many fields as the header, if that is more than one
 */
record CsvLayout(char separator, HeaderRow header, int offset, int regular) {

    static CsvLayout of(String head, List<String> wanted) {
        CsvLayout best = with(',', head, wanted, 1);
        if (!wanted.isEmpty() && best.header.matches() == wanted.size()) {
            return best;
        }
        for (char separator : ",;\t|".toCharArray()) {
            CsvLayout layout = with(separator, head, wanted, HeaderRow.SEARCHED);
            int more = layout.header.matches() - best.header.matches();
            if (more > 0 || (more == 0 && layout.regular > best.regular)) {
                best = layout;
            }
        }
        return best;
    }

    /** Whether the header shows only if spaces separate the fields. A label may hold those, so they are never used. */
    boolean isBeatenBySpaces(String head, List<String> wanted) {
        if (header.matches() >= 2 || (wanted.isEmpty() && regular > 0)) {
            return false;
        }
        CsvLayout spaced = with(' ', head, wanted, HeaderRow.SEARCHED);
        var names = new ArrayList<String>();
        split(head, spaced.offset, ' ', names);
        return wanted.isEmpty() ? names.size() > 2 && head.startsWith("\"") : spaced.header.matches() >= 2;
    }

    /** How many lines come before the header. */
    int linesAbove(String head) {
        return (int) head.substring(0, offset).lines().count();
    }

    private static CsvLayout with(char separator, String head, List<String> wanted, int mostRows) {
        var rows = new ArrayList<List<String>>();
        int[] offsets = new int[mostRows];
        int at = 0;
        while (at < head.length() && rows.size() < mostRows) {
            offsets[rows.size()] = at;
            var row = new ArrayList<String>();
            at = split(head, at, separator, row);
            if (!String.join("", row).isEmpty()) {
                rows.add(row);
            }
        }
        HeaderRow header = HeaderRow.among(rows, wanted);
        int regular = 0;
        for (List<String> row : rows) {
            regular += row.size() > 1 && row.size() == rows.get(header.index()).size() ? 1 : 0;
        }
        return new CsvLayout(separator, header, offsets[header.index()], regular);
    }

    /** Splits one record leniently, as a title need not be well formed, and returns where the next starts. */
    private static int split(String text, int start, char separator, List<String> fields) {
        var field = new StringBuilder();
        boolean inQuotes = false;
        boolean quoted = false;
        int at = start;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '"' && (quoted || field.toString().isBlank())) {
                quoted = true;
                inQuotes = !inQuotes;
            } else if (inQuotes || (c != separator && c != '\n' && c != '\r')) {
                field.append(c);
            } else if (c == separator) {
                fields.add(Labels.strip(field.toString()));
                field.setLength(0);
                quoted = false;
            } else {
                break;
            }
        }
        fields.add(Labels.strip(field.toString()));
        return at;
    }
}
