package dev.lacuna.report.plot;

import dev.lacuna.report.markup.Markup;

/**
 * What a plot with two axes is called, and how large it is.
 *
 * @param description what it shows, for a reader who cannot see it
 */
public record Panel(String title, String description, Size size, Axis horizontal, Axis vertical) {
    /** Two halves, or four quarters, sit side by side. */
    public enum Size {
        QUARTER(164, 56),
        HALF(334, 150),
        WIDE(Drawing.FULL_WIDTH, 150),
        STRIP(Drawing.FULL_WIDTH, 76);

        private final double width;
        private final double plotHeight;

        Size(double width, double plotHeight) {
            this.width = width;
            this.plotHeight = plotHeight;
        }
    }

    Frame frame(double rightMargin, double leastHeight) {
        double top = 28;
        double bottom = top + Math.max(size.plotHeight, leastHeight);
        return new Frame(
                horizontal, vertical, Math.max(44, Frame.leftMargin(vertical)), top, size.width - rightMargin, bottom);
    }

    /** A drawing that has the title, the grid and the axes. */
    Drawing start(Markup out, Frame frame) {
        double height = frame.bottom() + Frame.bottomMargin(horizontal, frame.right() - frame.left());
        var drawing = new Drawing(out, size.width, height, title, description);
        drawing.text("bold", 0, 11, Lettering.shorten(title, size.width * 0.88));
        frame.drawGrid(drawing);
        frame.drawAxes(drawing);
        return drawing;
    }
}
