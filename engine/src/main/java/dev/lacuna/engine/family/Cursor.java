package dev.lacuna.engine.family;

/** Writes or reads an array from its start, so that a summary's layout is the order of the calls. */
public final class Cursor {
    private final double[] values;
    private int at;

    public Cursor(double[] values) {
        this.values = values;
    }

    public Cursor put(double value) {
        values[at++] = value;
        return this;
    }

    public double next() {
        return values[at++];
    }

    public double[] values() {
        return values;
    }
}
