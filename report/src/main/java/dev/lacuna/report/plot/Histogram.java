package dev.lacuna.report.plot;

import dev.lacuna.report.markup.Markup;

/** Counts in equal bins that fill the horizontal axis, over the band in which they are expected. */
public final class Histogram {
    private Histogram() {}

    /** A count beyond the vertical axis is cut off at its top. */
    public static void draw(Markup out, Panel panel, int[] counts, double least, double most) {
        Frame frame = panel.frame(6, 0);
        Drawing drawing = panel.start(out, frame);
        drawing.path("tint", new Path().box(frame.left(), frame.y(least), frame.right(), frame.y(most)));
        var bars = new Path();
        double width = (frame.right() - frame.left()) / counts.length;
        for (int bin = 0; bin < counts.length; bin++) {
            double left = frame.left() + bin * width;
            bars.box(left, frame.bottom(), left + width, Math.max(frame.top(), frame.y(counts[bin])));
        }
        drawing.path("thin", bars);
        drawing.finish();
    }
}
