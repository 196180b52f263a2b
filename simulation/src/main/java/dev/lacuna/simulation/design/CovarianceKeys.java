package dev.lacuna.simulation.design;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.simulation.keys.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** A covariance matrix, given whole or as SDs and a correlation. */
final class CovarianceKeys {
    private CovarianceKeys() {}

    /** @param needsSd whether SDs of 1 would be a guess */
    static double[][] read(Section section, int size, boolean needsSd) {
        Value whole = section.get("covariance");
        Value correlation = section.get("correlation");
        if (!whole.isAbsent()) {
            Values.refuseIfGiven(section.get("sd"), "cannot go with a covariance.");
            Values.refuseIfGiven(correlation, "cannot go with a covariance.");
            return definite(whole, matrix(whole, size));
        }
        double[] sd = Values.byVisit(needsSd ? section.require("sd") : section.get("sd"), size, Values::positive, 1);
        double[][] r = definite(correlation, correlation(correlation, size));
        return filled(size, (j, k) -> sd[j] * sd[k] * r[j][k]);
    }

    private static double[][] correlation(Value value, int size) {
        if (value.isList()) {
            double[][] given = matrix(value, size);
            if (IntStream.range(0, size).anyMatch(j -> given[j][j] != 1)) {
                value.refuse("must have 1 all along its diagonal.");
            }
            return given;
        }
        if (value.isMapping()) {
            Section section = value.section();
            double r = Values.correlation(section.require("ar1")).orElse(0.0);
            section.finish();
            return filled(size, (j, k) -> FastMath.pow(r, Math.abs(j - k)));
        }
        double r = Values.correlation(value).orElse(0.0);
        return filled(size, (j, k) -> j == k ? 1 : r);
    }

    private static double[][] matrix(Value value, int size) {
        Optional<List<List<Double>>> rows = value.list(row -> row.list(Values::number));
        if (rows.isEmpty()) {
            return identity(size);
        }
        if (rows.get().size() != size || rows.get().stream().anyMatch(row -> row.size() != size)) {
            value.refuse("must be a list of " + size + " rows, each of " + size + " numbers.");
            return identity(size);
        }
        double[][] matrix = filled(size, (j, k) -> rows.get().get(j).get(k));
        if (!Arrays.deepEquals(matrix, Matrices.transpose(matrix))) {
            value.refuse("is not symmetric.");
            return identity(size);
        }
        return matrix;
    }

    private static double[][] definite(Value value, double[][] matrix) {
        if (isDefinite(matrix)) {
            return matrix;
        }
        value.refuse("is not positive definite.");
        return identity(matrix.length);
    }

    private static boolean isDefinite(double[][] matrix) {
        return new Cholesky(matrix.length).factor(matrix, matrix.length);
    }

    private static double[][] identity(int size) {
        return filled(size, (j, k) -> j == k ? 1 : 0);
    }

    private interface Entries {
        double at(int row, int column);
    }

    private static double[][] filled(int size, Entries entries) {
        var matrix = new double[size][size];
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < size; k++) {
                matrix[j][k] = entries.at(j, k);
            }
        }
        return matrix;
    }
}
