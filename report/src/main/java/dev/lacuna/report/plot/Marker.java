package dev.lacuna.report.plot;

/** A point's shape, as path commands that start from its centre. */
enum Marker {
    CIRCLE("m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0z"),
    SQUARE("m-3-3h6v6h-6z"),
    TRIANGLE("m0-4l3.8 6.6h-7.6z"),
    DIAMOND("m0-4.2l4.2 4.2l-4.2 4.2l-4.2-4.2z"),
    WEDGE("m0 4l3.8-6.6h-7.6z");

    private final String outline;

    Marker(String outline) {
        this.outline = outline;
    }

    Path at(Path path, double x, double y) {
        return path.from(x, y).then(outline);
    }
}
