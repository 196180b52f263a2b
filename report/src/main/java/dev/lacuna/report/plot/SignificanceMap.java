package dev.lacuna.report.plot;

import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.markup.Markup;
import java.util.List;

/**
 * A grid of p-values as tiles, hatched where p is not below alpha.
 *
 * @param x evenly spaced and rising, as is {@code y}
 * @param p a row for each of {@code y}
 * @param boundary for each of {@code y}, the x at which p is alpha, or NaN
 * @param crossing that x where y is 0, or NaN
 */
public record SignificanceMap(
        List<Double> x, List<Double> y, List<List<Double>> p, double alpha, double[] boundary, double crossing) {
    private static final double TOP = 6;
    private static final double RIGHT = 500;
    private static final double BOTTOM = 326;
    private static final double HATCH_SPACING = 7;

    public void draw(Markup out, String title, String description, String xTitle, String yTitle) {
        Axis vertical = axis(yTitle, y);
        var frame = new Frame(axis(xTitle, x), vertical, Frame.leftMargin(vertical), TOP, RIGHT, BOTTOM);
        double height = BOTTOM + Frame.bottomMargin(frame.horizontal(), RIGHT - frame.left());
        var drawing = new Drawing(out, Drawing.FULL_WIDTH, height, title, description);
        drawing.path("tint", tiles(frame, true));
        drawing.clipped("hatch", hatching(frame.left(), TOP, RIGHT, BOTTOM), tiles(frame, false));
        drawing.path(
                "guide",
                new Path().line(frame.x(0), TOP, frame.x(0), BOTTOM).line(frame.left(), frame.y(0), RIGHT, frame.y(0)));
        var line = new Path();
        boolean inView = false;
        for (int row = 0; row < y.size(); row++) {
            line.to(frame.x(boundary[row]), frame.y(y.get(row)));
            inView |= boundary[row] > frame.horizontal().low()
                    && boundary[row] < frame.horizontal().high();
        }
        Path box = new Path().box(frame.left(), TOP, RIGHT, BOTTOM);
        drawing.clipped("boundary", line, box);
        drawValues(drawing, frame);
        drawing.marker("filled", Marker.CIRCLE, frame.x(0), frame.y(0));
        drawing.marker("hollow crossing", Marker.DIAMOND, frame.x(crossing), frame.y(0));
        drawing.path("axis", box);
        frame.drawAxes(drawing);
        drawKey(drawing, inView);
        drawing.finish();
    }

    private static Axis axis(String title, List<Double> grid) {
        return Axis.between(title, edge(grid, 0), edge(grid, grid.size()));
    }

    /** Where a tile starts. Each is centred on its grid point. */
    private static double edge(List<Double> grid, int tile) {
        return grid.get(0) + (tile - 0.5) * (grid.get(1) - grid.get(0));
    }

    /** Neighbours in a row are joined into one box. A tile without a p-value is of neither kind. */
    private Path tiles(Frame frame, boolean significant) {
        var tiles = new Path();
        for (int row = 0; row < y.size(); row++) {
            int start = 0;
            for (int column = 0; column <= x.size(); column++) {
                double value = column < x.size() ? p.get(row).get(column) : Double.NaN;
                if (Double.isNaN(value) || (value < alpha) != significant) {
                    if (column > start) {
                        tiles.box(
                                frame.x(edge(x, start)),
                                frame.y(edge(y, row)),
                                frame.x(edge(x, column)),
                                frame.y(edge(y, row + 1)));
                    }
                    start = column + 1;
                }
            }
        }
        return tiles;
    }

    private static Path hatching(double left, double top, double right, double bottom) {
        var lines = new Path();
        for (double start = left - (bottom - top); start < right; start += HATCH_SPACING) {
            lines.line(start, bottom, start + bottom - top, top);
        }
        return lines;
    }

    /** About five by five of the p-values, each just above its grid point. */
    private void drawValues(Drawing drawing, Frame frame) {
        int stride = Math.max(1, Math.round(x.size() / 5f));
        for (int row = y.size() / 2 % stride; row < y.size(); row += stride) {
            for (int column = x.size() / 2 % stride; column < x.size(); column += stride) {
                double value = p.get(row).get(column);
                String text = value < 0.001 ? "<0.001" : Numbers.fixed(value, 3);
                double centre = frame.x(x.get(column));
                double middle = frame.y(y.get(row)) - 12;
                if (!text.isEmpty()) {
                    double half = Lettering.width(text) / 2;
                    drawing.path("plate", new Path().box(centre - half, middle - 6, centre + half, middle + 6));
                    drawing.text("middle small", centre, middle, text);
                    drawing.path("dot", new Path().from(centre, middle + 12).then("h0"));
                }
            }
        }
    }

    private void drawKey(Drawing drawing, boolean hasBoundary) {
        double left = RIGHT + 18;
        double right = left + 24;
        double text = right + 8;
        String level = Numbers.exact(alpha);
        drawing.path("tint edged", new Path().box(left, 8, right, 22));
        drawing.text("", text, 15, "p < " + level);
        Path swatch = new Path().box(left, 30, right, 44);
        drawing.clipped("hatch", hatching(left, 30, right, 44), swatch);
        drawing.path("axis", swatch);
        drawing.text("", text, 37, "p ≥ " + level);
        drawing.marker("filled", Marker.CIRCLE, left + 12, 59);
        drawing.text("", text, 59, "No further delta");
        if (hasBoundary) {
            drawing.path("boundary", new Path().line(left, 81, right, 81));
            drawing.text("", text, 81, "Boundary, p = " + level);
        }
        if (!Double.isNaN(crossing)) {
            drawing.marker("hollow", Marker.DIAMOND, left + 12, 103);
            drawing.text("", text, 103, "Tipping point");
        }
    }
}
