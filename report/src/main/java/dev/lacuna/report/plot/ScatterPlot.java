package dev.lacuna.report.plot;

import dev.lacuna.report.markup.Markup;

/** Open circles, and dashed guides. */
public final class ScatterPlot {
    private ScatterPlot() {}

    /** A point or a guide that is NaN is left out. */
    public static void draw(Markup out, Panel panel, double[] x, double[] y, double guideX, double guideY) {
        Frame frame = panel.frame(24, 0);
        draw(
                panel.start(out, frame),
                frame,
                x,
                y,
                new Path()
                        .line(frame.x(guideX), frame.top(), frame.x(guideX), frame.bottom())
                        .line(frame.left(), frame.y(guideY), frame.right(), frame.y(guideY)));
    }

    /** With the guide y = x. */
    public static void drawAboutDiagonal(Markup out, Panel panel, double[] x, double[] y) {
        Frame frame = panel.frame(24, 0);
        double low = Math.max(panel.horizontal().low(), panel.vertical().low());
        double high = Math.min(panel.horizontal().high(), panel.vertical().high());
        draw(
                panel.start(out, frame),
                frame,
                x,
                y,
                new Path().line(frame.x(low), frame.y(low), frame.x(high), frame.y(high)));
    }

    private static void draw(Drawing drawing, Frame frame, double[] x, double[] y, Path guides) {
        drawing.path("guide", guides);
        var points = new Path();
        for (int i = 0; i < x.length; i++) {
            Marker.CIRCLE.at(points, frame.x(x[i]), frame.y(y[i]));
        }
        drawing.path("thin", points);
        drawing.finish();
    }
}
