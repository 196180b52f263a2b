package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Independent vectors of combinations of a subject's values, all with the covariance
 *
 * <pre>
 * V = ve I + vp diag(n) + vs s s'
 * </pre>
 *
 * {@link Strata} says what they are. Each comes as rows of Z = (X, y), one row for each entry.
 */
final class Stratum {
    /** n, by entry. */
    private final double[] readings;

    /** s, by entry. */
    private final double[] loadings;

    /** The sum of Z'Z, which is all that vectors of one entry need. */
    private final double[][] products;

    /** Longer vectors are kept whole: there may be a stratum for each subject, whose products would take more room. */
    private final List<DMatrixRMaj> vectors = new ArrayList<>();

    private int count;

    Stratum(double[] readings, double[] loadings, int columns) {
        this.readings = readings;
        this.loadings = loadings;
        products = readings.length == 1 ? new double[columns][columns] : new double[0][];
    }

    /** How many vectors it has. */
    int count() {
        return count;
    }

    void add(double[][] rows) {
        count++;
        if (rows.length == 1) {
            addProducts(rows[0]);
        } else {
            vectors.add(new DMatrixRMaj(rows));
        }
    }

    /** Adds the orthonormal contrasts of some rows, whose products are those of the rows less their mean. */
    void addContrasts(List<double[]> rows, double[] mean) {
        count += rows.size() - 1;
        var deviation = new double[mean.length];
        for (double[] row : rows) {
            for (int c = 0; c < row.length; c++) {
                deviation[c] = row[c] - mean[c];
            }
            addProducts(deviation);
        }
    }

    private void addProducts(double[] z) {
        for (int c = 0; c < z.length; c++) {
            if (z[c] != 0) {
                Matrices.addScaled(products[c], z[c], z, z.length);
            }
        }
    }

    /** Adds the sum over its vectors of Z'A Z. */
    void addWeighted(DMatrixRMaj a, DMatrixRMaj sum) {

        for (int row = 0; row < products.length; row++) {
            for (int c = 0; c < products.length; c++) {
                sum.add(row, c, a.get(0) * products[row][c]);
            }
        }
        for (DMatrixRMaj z : vectors) {
            CommonOps_DDRM.multAddTransA(z, CommonOps_DDRM.mult(a, z, null), sum);
        }
    }

    /** The derivative of V by one of the variances. */
    DMatrixRMaj derivative(int variance) {
        return switch (variance) {
            case Strata.ERROR -> CommonOps_DDRM.identity(readings.length);
            case Strata.SUBJECT -> outer(loadings);
            default -> CommonOps_DDRM.diag(readings);
        };
    }

    /** With D the diagonal part of V and u = inverse(D) s, it is inverse(D) - vs u u' / (1 + vs s'u). */
    DMatrixRMaj precision(double[] variances) {
        double[] inverse = inverseDiagonal(variances);
        double spread = 1 + subjectShare(variances, inverse);
        if (inverse.length == 1) {
            return CommonOps_DDRM.diag(inverse[0] / spread);
        }
        var u = new double[inverse.length];
        Arrays.setAll(u, entry -> inverse[entry] * loadings[entry]);
        return CommonOps_DDRM.add(CommonOps_DDRM.diag(inverse), -variances[Strata.SUBJECT] / spread, outer(u), null);
    }

    /** log|V| = log|D| + log(1 + vs s'u). */
    double logDeterminant(double[] variances) {
        double[] inverse = inverseDiagonal(variances);
        double sum = FastMath.log1p(subjectShare(variances, inverse));
        for (double entry : inverse) {
            sum -= FastMath.log(entry);
        }
        return sum;
    }

    private double[] inverseDiagonal(double[] variances) {
        var inverse = new double[readings.length];
        Arrays.setAll(inverse, entry -> 1 / (variances[Strata.ERROR] + readings[entry] * variances[Strata.PERIOD]));
        return inverse;
    }

    /** vs s'u. */
    private double subjectShare(double[] variances, double[] inverseDiagonal) {
        double sum = 0;
        for (int entry = 0; entry < loadings.length; entry++) {
            sum += loadings[entry] * loadings[entry] * inverseDiagonal[entry];
        }
        return variances[Strata.SUBJECT] * sum;
    }

    private static DMatrixRMaj outer(double[] x) {
        var column = new DMatrixRMaj(x);
        return CommonOps_DDRM.multTransB(column, column, null);
    }
}
