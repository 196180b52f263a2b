package dev.lacuna.report.plot;

/** The data of an SVG path. A point that is not finite breaks the line. */
final class Path {
    private final StringBuilder data = new StringBuilder();
    private boolean penDown;

    /** To a tenth of a unit, which no printer shows. */
    static String coordinate(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        String whole = (value < 0 && tenths > 0 ? "-" : "") + tenths / 10;
        return tenths % 10 == 0 ? whole : whole + "." + tenths % 10;
    }

    Path to(double x, double y) {
        boolean finite = Double.isFinite(x) && Double.isFinite(y);
        if (finite) {
            data.append(penDown ? 'L' : 'M').append(coordinate(x)).append(' ').append(coordinate(y));
        }
        penDown = finite;
        return this;
    }

    Path from(double x, double y) {
        penDown = false;
        return to(x, y);
    }

    Path line(double x1, double y1, double x2, double y2) {
        return from(x1, y1).to(x2, y2);
    }

    Path box(double x1, double y1, double x2, double y2) {
        return from(x1, y1).to(x2, y1).to(x2, y2).to(x1, y2).then("z");
    }

    /** Adds relative commands. */
    Path then(String commands) {
        if (penDown) {
            data.append(commands);
        }
        return this;
    }

    String data() {
        return data.toString();
    }
}
