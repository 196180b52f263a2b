package dev.lacuna.io.table;

import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The rows of one worksheet that are not blank, with each cell as text. */
final class SheetCells implements Closeable {
    /** Stands for a formula whose result was not saved. XML cannot hold this character. */
    static final String UNCOMPUTED = "\0";

    private static final int MOST_COLUMNS = 1 << 14;

    private final Workbook workbook;
    private final XmlPart xml;
    private final List<String> cells = new ArrayList<>();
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
        return cells;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    /** Returns how many characters it has. */
    private int readRow() {
        double number = Decimals.parse(xml.attribute("r"));
        row = Double.isNaN(number) ? row + 1 : (int) number;
        cells.clear();
        int length = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("c")) {
                int column = column(xml.attribute("r"));
                String text = Labels.strip(readCell());
                length += text.length();
                if (column < cells.size() || column >= MOST_COLUMNS || length > CellBuffer.LONGEST_ROW) {
                    throw xml.damaged();
                }
                while (cells.size() < column) {
                    cells.add("");
                }
                cells.add(text);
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
        return column == 0 ? cells.size() : column - 1;
    }

    private String readCell() {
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
        return switch (type) {
            case "", "n" -> workbook.number(value, style);
            case "s" -> workbook.string(value);
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            default -> value;
        };
    }
}
