package dev.lacuna.report.plot;

import java.util.List;

/** The box of a drawing in which data are plotted, and its two axes. */
record Frame(Axis horizontal, Axis vertical, double left, double top, double right, double bottom) {
    private static final double TICK = 4;
    /** A longer label is wrapped, rather than have its neighbours left out. */
    private static final double WIDEST_LABEL = 38;

    /** The room that a vertical axis needs for its labels and title. */
    static double leftMargin(Axis vertical) {
        return widestLabel(vertical) + (vertical.title().isEmpty() ? 10 : 26);
    }

    /** The room that a horizontal axis of this length needs below it. */
    static double bottomMargin(Axis horizontal, double length) {
        int lines = widestLabel(horizontal) > labelRoom(horizontal, length) ? 2 : 1;
        return 10 + Lettering.LINE * lines + (horizontal.title().isEmpty() ? 0 : 16);
    }

    double x(double value) {
        return horizontal.position(value, left, right);
    }

    double y(double value) {
        return vertical.position(value, bottom, top);
    }

    void drawGrid(Drawing drawing) {
        var grid = new Path();
        for (Axis.Tick tick : vertical.ticks()) {
            grid.line(left, y(tick.value()), right, y(tick.value()));
        }
        drawing.path("grid", grid);
    }

    void drawAxes(Drawing drawing) {
        var axis = new Path().line(left, top, left, bottom);
        for (Axis.Tick tick : vertical.ticks()) {
            axis.line(left - TICK, y(tick.value()), left, y(tick.value()));
            drawing.text("end", left - TICK - 3, y(tick.value()), tick.label());
        }
        drawing.path("axis", axis);
        if (!vertical.title().isEmpty()) {
            drawing.upright(7, (top + bottom) / 2, Lettering.shorten(vertical.title(), bottom - top + 20));
        }
        drawHorizontal(drawing, horizontal, left, right, bottom);
    }

    /** Where labels would collide it keeps every second or third, counting back from the last. */
    static void drawHorizontal(Drawing drawing, Axis axis, double left, double right, double y) {
        List<Axis.Tick> ticks = axis.ticks();
        int stride = stride(axis, right - left);
        double room = labelRoom(axis, right - left);
        var line = new Path().line(left, y, right, y);
        for (int k = (ticks.size() - 1) % stride; k >= 0 && k < ticks.size(); k += stride) {
            double x = axis.position(ticks.get(k).value(), left, right);
            line.line(x, y, x, y + TICK);
            drawing.lines("middle", x, y + 13, Lettering.wrap(ticks.get(k).label(), room, 2));
        }
        drawing.path("axis", line);
        if (!axis.title().isEmpty()) {
            String title = Lettering.shorten(axis.title(), right - left + 60);
            drawing.text("middle", (left + right) / 2, y + bottomMargin(axis, right - left) - 9, title);
        }
    }

    private static int stride(Axis axis, double length) {
        double wanted = Math.min(widestLabel(axis), axis.isNumeric() ? length : WIDEST_LABEL) + 8;
        return (int) Math.ceil(wanted / spacing(axis, length));
    }

    private static double labelRoom(Axis axis, double length) {
        return stride(axis, length) * spacing(axis, length) - 1;
    }

    /** The least distance between two ticks. */
    private static double spacing(Axis axis, double length) {
        double least = axis.high() - axis.low();
        for (int k = 1; k < axis.ticks().size(); k++) {
            least = Math.min(
                    least, axis.ticks().get(k).value() - axis.ticks().get(k - 1).value());
        }
        return least / (axis.high() - axis.low()) * length;
    }

    private static double widestLabel(Axis axis) {
        double widest = 0;
        for (Axis.Tick tick : axis.ticks()) {
            widest = Math.max(widest, Lettering.width(tick.label()));
        }
        return widest;
    }
}
