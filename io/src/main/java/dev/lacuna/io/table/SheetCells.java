package dev.lacuna.io.table;

import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of one worksheet that are not blank, with each cell as text. */
final class SheetCells implements Closeable {
    /** Stands for a formula whose result was not saved. XML cannot hold this character. */
    static final String UNCOMPUTED = "\0";

    private static final int MOST_COLUMNS = 1 << 14;

    private final Workbook workbook;
    private final XmlPart xml;

    /** By column. Only the filled ones are of this row, so that a cell far to the right costs no more than one. */
    private final String[] texts = new String[MOST_COLUMNS];

    private final BitSet filled = new BitSet();
    private final BitSet numbers = new BitSet();
    private final BitSet failedLookups = new BitSet();
    private int width;
    private int row;

    SheetCells(Workbook workbook, Workbook.Sheet sheet) throws IOException {
        this.workbook = workbook;
        this.xml = workbook.part(sheet.part());
    }

    boolean next() {
        while (xml.nextWithin(0)) {
            if (xml.is("row") && readRow() > 0) {
                return true;
            }
        }
        return false;
    }

    /** As Excel numbers it. */
    int row() {
        return row;
    }

    /** Those of the current row, which may stop short of the table's last column. */
    List<String> cells() {
        return IntStream.range(0, width).mapToObj(this::text).toList();
    }

    String text(int column) {
        return filled.get(column) ? texts[column] : "";
    }

    /** Whether the cell is stored as a number, so that its point is beyond doubt. */
    boolean isNumber(int column) {
        return numbers.get(column);
    }

    /** Whether the cell is empty because its formula gave #N/A. */
    boolean isFailedLookup(int column) {
        return failedLookups.get(column);
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    /** Returns how many characters it has. */
    private int readRow() {
        double number = Decimals.parse(xml.attribute("r"));
        row = Double.isNaN(number) ? row + 1 : (int) number;
        width = 0;
        filled.clear();
        numbers.clear();
        failedLookups.clear();
        int length = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("c")) {
                int column = column(xml.attribute("r"));
                if (column < width || column >= MOST_COLUMNS) {
                    throw xml.damaged();
                }
                String text = Labels.strip(readCell(column));
                length += text.length();
                if (length > CellBuffer.LONGEST_ROW) {
                    throw xml.damaged();
                }
                texts[column] = text;
                filled.set(column);
                width = column + 1;
            }
        }
        return length;
    }

    /** From 0, for a reference such as AB12. A cell with none follows the last. */
    private int column(String reference) {
        int column = 0;
        for (int at = 0; at < Math.min(reference.length(), 4) && reference.charAt(at) >= 'A'; at++) {
            column = 26 * column + reference.charAt(at) - 'A' + 1;
        }
        return column == 0 ? width : column - 1;
    }

    private String readCell(int column) {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        boolean formula = false;
        String value = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            formula |= xml.is("f");
            if (xml.is("v") || xml.is("is")) {
                value = xml.text();
            }
        }
        if (value == null || value.isEmpty()) {
            return formula && (value == null || !type.equals("str")) ? UNCOMPUTED : "";
        }
        if (type.equals("e") && value.equals("#N/A")) {
            // Excel's own mark for a value that is not available, which R writes for NA.
            failedLookups.set(column, formula);
            return "";
        }
        numbers.set(column, type.isEmpty() || type.equals("n"));
        return switch (type) {
            case "", "n" -> workbook.number(value, style);
            case "s" -> workbook.string(value);
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            default -> value;
        };
    }
}
