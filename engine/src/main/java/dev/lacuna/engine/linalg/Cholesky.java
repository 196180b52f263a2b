package dev.lacuna.engine.linalg;

import dev.lacuna.engine.random.Rng;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.ejml.data.DMatrixRMaj;

/**
 * A = L L' for the small matrices of an inner loop, with no allocation. Only lower triangles are read and written,
 * and any leading block can be used alone. {@code CholeskyBenchmark} compares it with EJML.
 */
public final class Cholesky {
    /** A column counts as dependent when the earlier ones leave less than this share of its sum of squares. */
    private static final double TOLERANCE = 1e-11;

    /** L, by row and column. */
    private final double[][] lower;

    /** 1 / L_ii by row, or 0 for a dependent column. */
    private final double[] inverseDiagonal;

    /** By row: the standard normals of a draw. */
    private final double[] normals;

    public Cholesky(int capacity) {
        lower = Matrices.triangle(capacity);
        inverseDiagonal = new double[capacity];
        normals = new double[capacity];
    }

    /** Factors the leading n by n block of a. False if it is not positive definite. */
    public boolean factor(double[][] a, int n) {
        return factor(a, 0, n);
    }

    /** As {@link #factor(double[][], int)}, when the rows before {@code from} are those last factored. */
    public boolean factor(double[][] a, int from, int n) {
        for (int i = from; i < n; i++) {
            if (!factorRow(a[i], i)) {
                return false;
            }
        }
        return true;
    }

    /** Factors a semi-definite block, and lists the columns that depend on earlier ones. Those of L are zero. */
    public List<Integer> factorSkippingDependent(double[][] a, int n) {
        var dependent = new ArrayList<Integer>();
        for (int i = 0; i < n; i++) {
            if (!factorRow(a[i], i)) {
                lower[i][i] = 0;
                inverseDiagonal[i] = 0;
                dependent.add(i);
            }
        }
        return dependent;
    }

    /** As few rows z as have the sum of z z' equal to a semi-definite A: the columns of L that are not zero. */
    public static List<double[]> rowsWithProducts(double[][] a) {
        int n = a.length;
        var factor = new Cholesky(n);
        List<Integer> dependent = factor.factorSkippingDependent(a, n);
        var rows = new ArrayList<double[]>();
        for (int column = 0; column < n; column++) {
            if (!dependent.contains(column)) {
                var z = new double[n];
                for (int k = column; k < n; k++) {
                    z[k] = factor.lower[k][column];
                }
                rows.add(z);
            }
        }
        return rows;
    }

    /**
     * Sets row i of L from row i of A, and returns whether its pivot is positive. With sums over k before j:
     *
     * <pre>
     * L_ij = (A_ij - sum of L_ik L_jk) / L_jj          L_ii^2 = A_ii - sum of L_ij^2
     * </pre>
     *
     * <p>It takes two columns at a time: at these sizes, starting a loop costs as much as running it.
     */
    private boolean factorRow(double[] source, int i) {
        double[] row = lower[i];
        double rest = source[i];
        int firstPaired = i % 2;
        if (firstPaired == 1) {
            row[0] = source[0] * inverseDiagonal[0];
            rest -= row[0] * row[0];
        }
        for (int j = firstPaired; j < i; j += 2) {
            double[] left = lower[j];
            double[] right = lower[j + 1];
            double leftSum = 0;
            double rightSum = 0;
            for (int k = 0; k < j; k++) {
                leftSum += row[k] * left[k];
                rightSum += row[k] * right[k];
            }
            double first = (source[j] - leftSum) * inverseDiagonal[j];
            double second = (source[j + 1] - (rightSum + first * right[j])) * inverseDiagonal[j + 1];
            row[j] = first;
            row[j + 1] = second;
            rest = rest - first * first - second * second;
        }
        row[i] = Math.sqrt(rest);
        inverseDiagonal[i] = 1 / row[i];
        return rest > TOLERANCE * source[i] && rest > 0;
    }

    /** Row i of L, which the caller must not change. */
    public double[] row(int i) {
        return lower[i];
    }

    /** b := inverse(L) b. */
    public void solveLower(double[] b, int n) {
        for (int i = 0; i < n; i++) {
            b[i] = (b[i] - Matrices.dot(lower[i], b, i)) * inverseDiagonal[i];
        }
    }

    /** b := inverse(L') b, two rows at a time. */
    public void solveUpper(double[] b, int n) {
        for (int i = n - 1; i > 0; i -= 2) {
            double[] last = lower[i];
            double[] before = lower[i - 1];
            double first = b[i] * inverseDiagonal[i];
            double second = (b[i - 1] - last[i - 1] * first) * inverseDiagonal[i - 1];
            b[i] = first;
            b[i - 1] = second;
            for (int k = 0; k < i - 1; k++) {
                b[k] = b[k] - last[k] * first - before[k] * second;
            }
        }
        if (n % 2 == 1) {
            b[0] *= inverseDiagonal[0];
        }
    }

    /** b := inverse(A) b. */
    public void solve(double[] b, int n) {
        solveLower(b, n);
        solveUpper(b, n);
    }

    /** Replaces h by a draw from N(inverse(A) h, inverse(A)). */
    public void draw(double[] h, int n, Rng rng) {
        for (int k = 0; k < n; k++) {
            normals[k] = rng.normal();
        }
        draw(h, n, normals);
    }

    /** The same, from these standard normals e: h := inverse(L') (inverse(L) h + e). */
    public void draw(double[] h, int n, double[] noise) {
        solveLower(h, n);
        Matrices.addScaled(h, 1, noise, n);
        solveUpper(h, n);
    }

    /** Writes inverse(A), whole. It is symmetric, so each column is solved for only from the diagonal down. */
    public void invert(double[][] inverse, int n) {
        for (int j = 0; j < n; j++) {
            double[] x = inverse[j];
            // Solves L x = column j of the identity.
            for (int i = j; i < n; i++) {
                double sum = i == j ? 1 : 0;
                for (int k = j; k < i; k++) {
                    sum -= lower[i][k] * x[k];
                }
                x[i] = sum * inverseDiagonal[i];
            }
            // x := inverse(L') x, mirrored as it goes.
            for (int i = n - 1; i >= j; i--) {
                double value = x[i] * inverseDiagonal[i];
                x[i] = value;
                inverse[i][j] = value;
                for (int k = j; k < i; k++) {
                    x[k] -= lower[i][k] * value;
                }
            }
        }
    }

    /** inverse(A) as a new matrix, for a factor of the full capacity. */
    public DMatrixRMaj inverse() {
        var inverse = new double[lower.length][lower.length];
        invert(inverse, lower.length);
        return new DMatrixRMaj(inverse);
    }

    /** Writes inverse(L), for a factor of the full capacity. */
    public void invertFactor(double[][] inverse) {
        Matrices.invertLower(lower, inverse);
    }

    /** log|A|. */
    public double logDeterminant(int n) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += FastMath.log(lower[i][i]);
        }
        return 2 * sum;
    }
}
