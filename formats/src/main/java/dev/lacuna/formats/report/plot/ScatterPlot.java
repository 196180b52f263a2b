package dev.lacuna.formats.report.plot;

import dev.lacuna.formats.report.markup.Markup;

/** Open circles, and a dashed guide across each axis. */
public final class ScatterPlot {
    private ScatterPlot() {}

    /** A point or a guide that is NaN is left out. */
    public static void draw(Markup out, Panel panel, double[] x, double[] y, double guideX, double guideY) {
        Frame frame = panel.frame(24, 0);
        Drawing drawing = panel.start(out, frame);
        drawing.path(
                "guide",
                new Path()
                        .line(frame.x(guideX), frame.top(), frame.x(guideX), frame.bottom())
                        .line(frame.left(), frame.y(guideY), frame.right(), frame.y(guideY)));
        var points = new Path();
        for (int i = 0; i < x.length; i++) {
            Marker.CIRCLE.at(points, frame.x(x[i]), frame.y(y[i]));
        }
        drawing.path("thin", points);
        drawing.finish();
    }
}
