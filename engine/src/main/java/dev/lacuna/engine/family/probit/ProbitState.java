package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** One value of the probit model's parameters. Its coefficients are for centred columns. */
final class ProbitState {
    final MeanAndCovariance normal;

    /** By visit, from minus to plus infinity: category k lies between entries k and k + 1. Entry 1 is 0. */
    final double[][] cutpoints;

    ProbitState(int visits, int terms, int categories) {
        normal = new MeanAndCovariance(visits, terms, 1);
        cutpoints = new double[visits][categories + 1];
        for (int j = 0; j < visits; j++) {
            root()[j][j] = 1;
            Arrays.setAll(cutpoints[j], k -> 0.7 * (k - 1));
            cutpoints[j][0] = Double.NEGATIVE_INFINITY;
            cutpoints[j][categories] = Double.POSITIVE_INFINITY;
        }
    }

    double[][] coefficients() {
        return normal.coefficients();
    }

    /** T, lower triangular with inverse(R) = T'T. */
    double[][] root() {
        return normal.rootOf(0);
    }

    int size() {
        return normal.size() + cutpoints.length * cutpoints[0].length;
    }

    void write(double[] into) {
        normal.write(into);
        Matrices.pack(cutpoints, into, normal.size());
    }

    void read(double[] from, int at) {
        normal.read(from, at);
        Matrices.unpack(from, at + normal.size(), cutpoints);
    }

    /** inverse(R)_jj. */
    double precision(int visit) {
        return Matrices.columnSquares(root(), visit);
    }

    /** log|R|. */
    double logDeterminant() {
        double sum = 0;
        for (int j = 0; j < cutpoints.length; j++) {
            sum -= 2 * FastMath.log(root()[j][j]);
        }
        return sum;
    }
}
