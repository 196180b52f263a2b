package dev.lacuna.report.plot;

import dev.lacuna.report.markup.Markup;
import java.util.List;

/** One SVG element, which always has a title and a description. Its style classes are those of report.css. */
final class Drawing {
    /** The width of the page's text, in CSS pixels. */
    static final double FULL_WIDTH = 680;

    /** From the middle of a line of text down to its baseline. */
    private static final double BASELINE = 3.8;

    private final Markup out;

    Drawing(Markup out, double width, double height, String title, String description) {
        this.out = out;
        out.open("svg")
                .attribute("xmlns", "http://www.w3.org/2000/svg")
                .attribute("role", "img")
                .attribute("width", Path.coordinate(width))
                .attribute("viewBox", "0 0 " + Path.coordinate(width) + " " + Path.coordinate(height))
                .element("title", title)
                .element("desc", description);
    }

    void path(String style, Path path) {
        if (!path.data().isEmpty()) {
            out.open("path", style).attribute("d", path.data()).closeEmpty();
        }
    }

    void marker(String style, Marker marker, double x, double y) {
        path(style, marker.at(new Path(), x, y));
    }

    /** Draws only what lies within the window. */
    void clipped(String style, Path path, Path window) {
        if (!window.data().isEmpty() && !path.data().isEmpty()) {
            String id = out.newId();
            out.open("clipPath").attribute("id", id);
            path("", window);
            out.close().open("g").attribute("clip-path", "url(#" + id + ")");
            path(style, path);
            out.close();
        }
    }

    /** @param y the middle of the line */
    void text(String style, double x, double y, String text) {
        out.open("text", style)
                .attribute("x", Path.coordinate(x))
                .attribute("y", Path.coordinate(y + BASELINE))
                .text(text)
                .close();
    }

    /** @param y the middle of the first line */
    void lines(String style, double x, double y, List<String> lines) {
        for (int line = 0; line < lines.size(); line++) {
            text(style, x, y + line * Lettering.LINE, lines.get(line));
        }
    }

    /** Text that reads upwards, centred on the point. */
    void upright(double x, double y, String text) {
        out.open("g")
                .attribute("transform", "translate(" + Path.coordinate(x) + " " + Path.coordinate(y) + ")rotate(-90)");
        text("middle", 0, 0, text);
        out.close();
    }

    void finish() {
        out.close();
    }
}
