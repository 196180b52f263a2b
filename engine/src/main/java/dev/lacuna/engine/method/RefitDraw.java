package dev.lacuna.engine.method;

/** A refit's draw is the model's parameters, and then the attempt that names its sample: see {@link Resamples}. */
public final class RefitDraw {
    private RefitDraw() {}

    public static int size(int parameters) {
        return parameters + 1;
    }

    public static void setAttempt(double[] draw, int attempt) {
        draw[draw.length - 1] = attempt;
    }

    /** Of the draw of this size that starts at {@code at}. */
    public static int attempt(double[] draws, int at, int size) {
        return (int) draws[at + size - 1];
    }
}
