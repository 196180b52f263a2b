package dev.lacuna.report.plot;

import dev.lacuna.report.markup.Markup;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates and their intervals, one a row, about a line at the null.
 *
 * @param labelHeading heads the rows' labels
 * @param figuresHeading heads the estimates and intervals in figures
 */
public record ForestPlot(
        String title, String description, Axis axis, String labelHeading, String figuresHeading, double nullValue) {
    private static final double TOP = 24;
    private static final double PADDING = 10;
    private static final double P_WIDTH = 58;
    private static final double LABEL_ROOM = 190;
    /** A drawing cannot be split between pages, so a long plot is several. */
    private static final double TALLEST = 400;

    /** An infinite end is drawn as an arrow. */
    public record Row(
            String label, double estimate, double lower, double upper, boolean filled, String figures, String p) {}

    public void draw(Markup out, List<Row> rows) {
        double labels = Lettering.width(labelHeading);
        double figures = Lettering.width(figuresHeading) * 1.1;
        for (Row row : rows) {
            labels = Math.max(labels, Math.min(LABEL_ROOM, Lettering.width(row.label)));
            figures = Math.max(figures, Math.min(240, Lettering.width(row.figures)));
        }
        double left = labels + 20;
        double right = Drawing.FULL_WIDTH - P_WIDTH - figures - 16;
        var part = new ArrayList<Row>();
        double bottom = TOP;
        for (Row row : rows) {
            if (bottom > TALLEST) {
                drawPart(out, part, left, right, bottom);
                part.clear();
                bottom = TOP;
            }
            part.add(row);
            bottom += height(row);
        }
        drawPart(out, part, left, right, bottom);
    }

    private void drawPart(Markup out, List<Row> rows, double left, double right, double bottom) {
        double width = Drawing.FULL_WIDTH;
        var drawing = new Drawing(out, width, bottom + Frame.bottomMargin(axis, right - left), title, description);
        drawing.text("bold", 0, 10, labelHeading);
        drawing.text("bold end", width - P_WIDTH, 10, figuresHeading);
        drawing.text("bold end", width, 10, "p");
        drawing.path("axis", new Path().line(0, TOP - 3, width, TOP - 3));
        double atNull = axis.position(nullValue, left, right);
        drawing.path("guide", new Path().line(atNull, TOP - 3, atNull, bottom));
        double top = TOP;
        for (Row row : rows) {
            double y = top + height(row) / 2;
            drawing.lines("", 0, top + (PADDING + Lettering.LINE) / 2, label(row));
            drawing.path("interval", interval(row, left, right, y));
            drawing.marker(
                    row.filled ? "filled" : "hollow", Marker.SQUARE, axis.position(row.estimate, left, right), y);
            drawing.text("end", width - P_WIDTH, y, row.figures);
            drawing.text("end", width, y, row.p);
            top += height(row);
        }
        Frame.drawHorizontal(drawing, axis, left, right, bottom);
        drawing.finish();
    }

    private Path interval(Row row, double left, double right, double y) {
        double from = Math.max(left, axis.position(row.lower, left, right));
        double to = Math.min(right, axis.position(row.upper, left, right));
        return new Path()
                .line(from, y, to, y)
                .from(from, y)
                .then(Double.isInfinite(row.lower) ? "m6-4l-6 4l6 4" : "m0-3v6")
                .from(to, y)
                .then(Double.isInfinite(row.upper) ? "m-6-4l6 4l-6 4" : "m0-3v6");
    }

    private static List<String> label(Row row) {
        return Lettering.wrap(row.label, LABEL_ROOM, 3);
    }

    private static double height(Row row) {
        return label(row).size() * Lettering.LINE + PADDING;
    }
}
