package dev.lacuna.engine.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Loops over small matrices and short rows that several algorithms share. {@link Columns} has those over subjects. */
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

    /** A plain sum. That of a stream compensates for rounding, and not in the same way on every JDK. */
    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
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

    /** Multiplies the first n entries. */
    public static void scale(double[] x, double factor, int n) {
        for (int k = 0; k < n; k++) {
            x[k] *= factor;
        }
    }

    /** Adds to the first n entries. */
    public static void shift(double[] x, double amount, int n) {
        for (int k = 0; k < n; k++) {
            x[k] += amount;
        }
    }

    /** sum = a + b, over the entries that a has. */
    public static void add(double[][] a, double[][] b, double[][] sum) {
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < a[i].length; k++) {
                sum[i][k] = a[i][k] + b[i][k];
            }
        }
    }

    /** a += weight b, over the entries that a has. */
    public static void addScaled(double[][] a, double weight, double[][] b) {
        for (int i = 0; i < a.length; i++) {
            addScaled(a[i], weight, b[i], a[i].length);
        }
    }

    /** x'A x. */
    public static double quadratic(double[][] a, double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] == 0 ? 0 : x[i] * dot(a[i], x, x.length);
        }
        return sum;
    }

    /** x'A x, from the lower triangle of A's leading block. */
    public static double lowerQuadratic(double[][] a, double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * (2 * dot(a[i], x, i) + a[i][i] * x[i]);
        }
        return sum;
    }

    /** The sum of squares of a column of a lower triangle: for T, that entry of the diagonal of T'T. */
    public static double columnSquares(double[][] lower, int column) {
        double sum = 0;
        for (int i = column; i < lower.length; i++) {
            sum += lower[i][column] * lower[i][column];
        }
        return sum;
    }

    /** Writes W M W for symmetric matrices of order n, using {@code half} for W M. */
    public static void sandwich(double[][] w, double[][] m, int n, double[][] half, double[][] product) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                half[i][j] = dot(w[i], m[j], n);
            }
            for (int j = 0; j <= i; j++) {
                double entry = dot(half[i], w[j], n);
                product[i][j] = entry;
                product[j][i] = entry;
            }
        }
    }

    /** W M W for symmetric matrices. Its lower triangle is mirrored, so that rounding leaves it symmetric. */
    public static DMatrixRMaj sandwich(DMatrixRMaj w, DMatrixRMaj m) {
        DMatrixRMaj product = CommonOps_DDRM.multTransB(CommonOps_DDRM.multTransB(w, m, null), w, null);
        CommonOps_DDRM.symmLowerToFull(product);
        return product;
    }

    public static double[] multiply(double[][] a, double[] x) {
        var product = new double[a.length];
        Arrays.setAll(product, i -> dot(a[i], x, x.length));
        return product;
    }

    public static double[][] transpose(double[][] a) {
        return CommonOps_DDRM.transpose(new DMatrixRMaj(a), null).get2DData();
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

    /** From T, lower triangular with inverse(Sigma) = T'T, writes Sigma's Cholesky factor and its lower triangle. */
    public static void covariance(double[][] root, double[][] factor, double[][] sigma) {
        invertLower(root, factor);
        for (int j = 0; j < root.length; j++) {
            for (int t = 0; t <= j; t++) {
                sigma[j][t] = dot(factor[j], factor[t], t + 1);
            }
        }
    }

    /** Copies the rows into a flat array, and returns the position after them. */
    public static int pack(double[][] rows, double[] flat, int start) {
        int at = start;
        for (double[] row : rows) {
            System.arraycopy(row, 0, flat, at, row.length);
            at += row.length;
        }
        return at;
    }

    /** The reverse of {@link #pack}. */
    public static int unpack(double[] flat, int start, double[][] rows) {
        int at = start;
        for (double[] row : rows) {
            System.arraycopy(flat, at, row, 0, row.length);
            at += row.length;
        }
        return at;
    }
}
