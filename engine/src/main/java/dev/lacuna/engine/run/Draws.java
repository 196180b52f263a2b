package dev.lacuna.engine.run;

/**
 * The draws of a batch, one after another.
 *
 * @param size how many numbers each has
 * @param first the index of the first among all of the fit's
 */
record Draws(double[] values, int size, int first) {
    int count() {
        return values.length / size;
    }

    /** Where the batch's d-th draw starts. */
    int start(int d) {
        return d * size;
    }

    /** Of the batch's d-th draw, among all of the fit's. */
    int index(int d) {
        return first + d;
    }
}
