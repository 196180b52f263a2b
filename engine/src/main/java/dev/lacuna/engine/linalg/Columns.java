package dev.lacuna.engine.linalg;

/**
 * Loops over columns, which have a value for each subject. The compiler vectorises a loop only if it has seen it run
 * long, so these must not serve the short rows that {@link Matrices} has its own loops for.
 */
public final class Columns {
    private Columns() {}

    /** The inner product over [from, to). A sum is never vectorised, so this keeps four that can run side by side. */
    public static double dot(double[] a, double[] b, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = from;
        for (; k < to - 3; k += 4) {
            first += a[k] * b[k];
            second += a[k + 1] * b[k + 1];
            third += a[k + 2] * b[k + 2];
            fourth += a[k + 3] * b[k + 3];
        }
        for (; k < to; k++) {
            first += a[k] * b[k];
        }
        return (first + second) + (third + fourth);
    }

    /** y += weight x, over [from, to). */
    public static void addScaled(double[] y, double weight, double[] x, int from, int to) {
        for (int k = from; k < to; k++) {
            y[k] += weight * x[k];
        }
    }

    /** y += the first {@code count} columns times their weights, over [from, to). Two at a time halves the stores. */
    public static void addCombination(double[] y, double[] weights, double[][] columns, int count, int from, int to) {
        for (int c = 1; c < count; c += 2) {
            double[] first = columns[c - 1];
            double[] second = columns[c];
            double firstWeight = weights[c - 1];
            double secondWeight = weights[c];
            for (int k = from; k < to; k++) {
                y[k] += firstWeight * first[k] + secondWeight * second[k];
            }
        }
        if (count % 2 == 1) {
            addScaled(y, weights[count - 1], columns[count - 1], from, to);
        }
    }

    /** Writes the products of a's and b's entries, over [from, to). */
    public static void multiply(double[] a, double[] b, double[] products, int from, int to) {
        for (int k = from; k < to; k++) {
            products[k] = a[k] * b[k];
        }
    }
}
