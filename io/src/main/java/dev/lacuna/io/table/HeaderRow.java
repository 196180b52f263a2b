package dev.lacuna.io.table;

import dev.lacuna.io.text.Spaces;
import java.util.List;

/**
 * The header among the first rows of text or of a sheet, where a title may come first.
 *
 * @param index its place among those rows
 * @param matches how many of the wanted names it has
 * @param belowData whether a row above it is as full as a row of data
 */
record HeaderRow(int index, int matches, boolean belowData) {
    /** How many rows are looked at. */
    static final int SEARCHED = 50;

    /** The first row with the most wanted names or, if none has two, the first that is about as full as any. */
    static HeaderRow among(List<List<String>> rows, List<String> wanted) {
        int best = 0;
        int most = 0;
        int fullest = 0;
        for (int index = 0; index < rows.size(); index++) {
            int matches = matches(rows.get(index), wanted);
            if (matches > most) {
                best = index;
                most = matches;
            }
            fullest = Math.max(fullest, filled(rows.get(index)));
        }
        int firstFull = 0;
        while (firstFull < rows.size() - 1 && 2 * filled(rows.get(firstFull)) <= fullest) {
            firstFull++;
        }
        return most >= 2
                ? new HeaderRow(best, most, firstFull < best)
                : new HeaderRow(firstFull, rows.isEmpty() ? 0 : matches(rows.get(firstFull), wanted), false);
    }

    static int matches(List<String> row, List<String> wanted) {
        int matches = 0;
        for (String name : wanted) {
            for (String cell : row) {
                if (Spaces.plain(cell).equalsIgnoreCase(name)) {
                    matches++;
                    break;
                }
            }
        }
        return matches;
    }

    List<String> warnings() {
        return belowData
                ? List.of("The rows above the header are passed over as a title, though one is as full as a row of"
                        + " data. If they are data, move the header to the top.")
                : List.of();
    }

    private static int filled(List<String> row) {
        int filled = 0;
        for (String cell : row) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }
}
