package dev.lacuna.report.markup;

import java.util.ArrayList;
import java.util.List;

/** A column of labels and columns of figures, in groups of rows. A column with nothing in it is left out. */
public final class Table {
    /** A longer table or group may be split between pages. */
    private static final int MOST_ROWS_KEPT_TOGETHER = 20;

    private record Group(String title, List<List<String>> rows) {}

    private final List<String> header;
    private final List<Group> groups = new ArrayList<>();
    private final boolean[] used;

    public Table(List<String> header) {
        this.header = header;
        used = new boolean[header.size()];
        used[0] = true;
    }

    /** Heads the rows that follow. */
    public void group(String title) {
        groups.add(new Group(title, new ArrayList<>()));
    }

    public void add(List<String> row) {
        if (groups.isEmpty()) {
            group("");
        }
        groups.get(groups.size() - 1).rows.add(row);
        for (int column = 0; column < used.length; column++) {
            used[column] |= !row.get(column).isEmpty();
        }
    }

    public boolean isEmpty() {
        return groups.isEmpty();
    }

    public boolean shows(String heading) {
        return used[header.lastIndexOf(heading)];
    }

    void write(Markup out, String caption) {
        int rows = 0;
        for (Group group : groups) {
            rows += group.rows.size();
        }
        out.open("table", rows <= MOST_ROWS_KEPT_TOGETHER ? "short" : "")
                .element("caption", caption)
                .open("thead")
                .open("tr");
        int columns = 0;
        for (int column = 0; column < used.length; column++) {
            if (used[column]) {
                out.open("th")
                        .attribute("scope", "col")
                        .text(header.get(column))
                        .close();
                columns++;
            }
        }
        out.close().close();
        for (int k = 0; k < groups.size(); k++) {
            Group group = groups.get(k);
            // To keep the first group whole could strand the header at the foot of a page.
            out.open("tbody", k > 0 && group.rows.size() <= MOST_ROWS_KEPT_TOGETHER ? "short" : "");
            if (!group.title.isEmpty()) {
                out.open("tr", "group").open("th").attribute("scope", "rowgroup");
                out.attribute("colspan", Integer.toString(columns))
                        .text(group.title)
                        .close()
                        .close();
            }
            for (List<String> row : group.rows) {
                writeRow(out, row);
            }
            out.close();
        }
        out.close();
    }

    private void writeRow(Markup out, List<String> row) {
        out.open("tr").open("th").attribute("scope", "row").text(row.get(0)).close();
        for (int column = 1; column < used.length; column++) {
            if (used[column]) {
                out.element("td", row.get(column).isEmpty() ? "–" : row.get(column));
            }
        }
        out.close();
    }
}
