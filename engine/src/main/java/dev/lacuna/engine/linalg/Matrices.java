package dev.lacuna.engine.linalg;

import java.util.Arrays;

/** Loops over plain arrays that several algorithms share. */
public final class Matrices {
    private Matrices() {}

    /** Zeros for a lower triangle: row i has i + 1 entries. */
    public static double[][] triangle(int n) {
        var rows = new double[n][];
        for (int i = 0; i < n; i++) {
            rows[i] = new double[i + 1];
        }
        return rows;
    }

    public static void clear(double[][] a) {
        for (double[] row : a) {
            Arrays.fill(row, 0);
        }
    }

    /** The inner product of the first n entries. */
    public static double dot(double[] a, double[] b, int n) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    /** y += weight x, over the first n entries. */
    public static void addScaled(double[] y, double weight, double[] x, int n) {
        for (int k = 0; k < n; k++) {
            y[k] += weight * x[k];
        }
    }

    /** Adds weight z z' to the lower triangle of the leading n by n block of a. */
    public static void addOuter(double[][] a, double weight, double[] z, int n) {
        for (int i = 0; i < n; i++) {
            addScaled(a[i], weight * z[i], z, i + 1);
        }
    }

    /** Writes the inverse of a lower triangular matrix. */
    public static void invertLower(double[][] a, double[][] inverse) {
        for (int i = 0; i < a.length; i++) {
            double reciprocal = 1 / a[i][i];
            for (int j = 0; j < i; j++) {
                double sum = 0;
                for (int k = j; k < i; k++) {
                    sum += a[i][k] * inverse[k][j];
                }
                inverse[i][j] = -sum * reciprocal;
            }
            inverse[i][i] = reciprocal;
        }
    }

    /** Copies the rows into a flat array, and returns the position after them. */
    public static int pack(double[][] rows, double[] flat, int at) {
        for (double[] row : rows) {
            System.arraycopy(row, 0, flat, at, row.length);
            at += row.length;
        }
        return at;
    }

    /** The reverse of {@link #pack}. */
    public static int unpack(double[] flat, int at, double[][] rows) {
        for (double[] row : rows) {
            System.arraycopy(flat, at, row, 0, row.length);
            at += row.length;
        }
        return at;
    }
}
