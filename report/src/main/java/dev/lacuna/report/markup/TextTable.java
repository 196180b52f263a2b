package dev.lacuna.report.markup;

import dev.lacuna.engine.text.Labels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Columns of text for a terminal. One with nothing under its heading is left out. */
public final class TextTable {
    private final int leftAligned;
    private final List<List<String>> rows = new ArrayList<>();

    /** @param leftAligned how many of the first columns hold labels; the rest hold numbers */
    public TextTable(int leftAligned, List<String> header) {
        this.leftAligned = leftAligned;
        add(header);
    }

    public void add(List<String> cells) {
        var row = new ArrayList<String>();
        for (String cell : cells) {
            row.add(Labels.printable(cell));
        }
        rows.add(row);
    }

    public String render() {
        int[] widths = new int[rows.get(0).size()];
        var used = new BitSet();
        for (int at = 0; at < rows.size(); at++) {
            List<String> row = rows.get(at);
            for (int column = 0; column < widths.length; column++) {
                if (at > 0 && !row.get(column).isEmpty()) {
                    used.set(column);
                }
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        var text = new StringBuilder();
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int column = used.nextSetBit(0); column >= 0; column = used.nextSetBit(column + 1)) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(column < leftAligned ? cell + padding : padding + cell)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
