package dev.lacuna.report.plot;

import dev.lacuna.report.markup.Markup;
import java.util.ArrayList;
import java.util.List;

/** Lines that differ in dashes and markers, each named at its end. */
public final class LinePlot {
    /** As many as report.css has. With the five markers that makes thirty different lines. */
    private static final int STYLES = 6;

    private static final List<Marker> MARKERS = List.of(Marker.values());
    private static final double LEADER = 22;
    private static final double LABEL_ROOM = 84;
    private static final int MOST_MARKERS = 15;

    /** The share of the space between categories over which lines are spread. */
    private static final double SPREAD = 0.3;

    private LinePlot() {}

    /**
     * @param y NaN breaks the line
     * @param lower with {@code upper}, the ends of each point's bar; empty for no bars
     */
    public record Line(String label, double[] x, double[] y, double[] lower, double[] upper) {
        /** Without bars. */
        public Line(String label, double[] x, double[] y) {
            this(label, x, y, new double[0], new double[0]);
        }
    }

    /** The positions of one of several lines on an axis of categories, set apart so that their bars do not overlap. */
    public static double[] spread(int categories, int line, int lines) {
        var x = new double[categories];
        for (int k = 0; k < categories; k++) {
            x[k] = k + SPREAD * ((line + 0.5) / lines - 0.5);
        }
        return x;
    }

    public static void draw(Markup out, Panel panel, List<Line> lines) {
        draw(out, panel, lines, Double.NaN);
    }

    /** @param level a dashed guide, unless it is NaN */
    public static void draw(Markup out, Panel panel, List<Line> lines, double level) {
        double widest = 0;
        for (Line line : lines) {
            widest = Math.max(widest, Math.min(LABEL_ROOM, Lettering.width(line.label)));
        }
        Frame frame = panel.frame(LEADER + widest + 2, 2 * lines.size() * Lettering.LINE);
        Drawing drawing = panel.start(out, frame);
        if (!Double.isNaN(level)) {
            guide(drawing, frame, level);
        }
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            var bars = new Path();
            var markers = new Path();
            int stride = (line.x.length + MOST_MARKERS - 1) / MOST_MARKERS;
            for (int i = line.x.length - 1; i >= 0; i -= stride) {
                double x = frame.x(line.x[i]);
                marker(k).at(markers, x, frame.y(line.y[i]));
                if (line.lower.length > 0) {
                    bars.line(x, frame.y(line.lower[i]), x, frame.y(line.upper[i]));
                }
            }
            drawing.path("bar " + style(k), bars);
            drawing.path("line " + style(k), path(frame, line));
            drawing.path("marker " + style(k), markers);
        }
        label(drawing, frame, lines);
        drawing.finish();
    }

    /** Thin lines with no markers or names, and a dashed level to judge them by. */
    public static void drawPlain(Markup out, Panel panel, List<Line> lines, double level) {
        Frame frame = panel.frame(4, 0);
        Drawing drawing = panel.start(out, frame);
        for (Line line : lines) {
            drawing.path("thin", path(frame, line));
        }
        guide(drawing, frame, level);
        drawing.finish();
    }

    private static void guide(Drawing drawing, Frame frame, double level) {
        drawing.path("guide", new Path().line(frame.left(), frame.y(level), frame.right(), frame.y(level)));
    }

    /** Gives the lines' names in full, if the plots have had to shorten one. */
    public static void drawKey(Markup out, List<String> labels) {
        boolean needed = false;
        for (String label : labels) {
            needed |= Lettering.width(label) > LABEL_ROOM;
        }
        if (!needed) {
            return;
        }
        out.open("ul", "key");
        for (int k = 0; k < labels.size(); k++) {
            var drawing = new Drawing(out.open("li"), 40, 10, "Key", "The line of " + labels.get(k));
            drawing.path("line " + style(k), new Path().line(0, 5, 40, 5));
            drawing.marker("marker " + style(k), marker(k), 20, 5);
            drawing.finish();
            out.text(labels.get(k)).close();
        }
        out.close();
    }

    private static Path path(Frame frame, Line line) {
        var path = new Path();
        for (int i = 0; i < line.x.length; i++) {
            path.to(frame.x(line.x[i]), frame.y(line.y[i]));
        }
        return path;
    }

    /** Each name stands as near to the height of its line's end as the others allow. */
    private static void label(Drawing drawing, Frame frame, List<Line> lines) {
        var heights = new double[lines.size()];
        var downwards = new ArrayList<Integer>();
        for (int k = 0; k < heights.length; k++) {
            heights[k] = frame.bottom();
            for (double y : lines.get(k).y) {
                heights[k] = Double.isFinite(y) ? frame.y(y) : heights[k];
            }
            int rank = 0;
            while (rank < k && heights[downwards.get(rank)] <= heights[k]) {
                rank++;
            }
            downwards.add(rank, k);
        }
        double above = Double.NEGATIVE_INFINITY;
        for (int rank = 0; rank < heights.length; rank++) {
            int k = downwards.get(rank);
            double lowest = frame.bottom() - (heights.length - 1 - rank) * Lettering.LINE;
            above = Math.min(lowest, Math.max(heights[k], above + Lettering.LINE));
            drawing.marker("marker " + style(k), marker(k), frame.right() + LEADER / 2 + 2, above);
            drawing.text("", frame.right() + LEADER, above, Lettering.shorten(lines.get(k).label, LABEL_ROOM));
        }
    }

    private static String style(int line) {
        return "s" + line % STYLES;
    }

    private static Marker marker(int line) {
        return MARKERS.get(line % MARKERS.size());
    }
}
