package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** One value of the probit model's parameters. Its coefficients are for centred columns. */
final class ProbitState {
    /** The first cut-point that is a parameter: c_j0 is minus infinity and c_j1 is 0. */
    static final int FIRST_FREE = 2;

    /** The width of each category at the start of a chain. */
    static final double STARTING_WIDTH = 0.7;

    /** A and R. */
    final MeanAndCovariance normal;

    /**
     * c_jk by visit and k, from minus to plus infinity: category k, counted from 0, lies between entries k and k + 1.
     */
    final double[][] cutpoints;

    /** Starts at A = 0 and R = I. */
    ProbitState(int visits, int terms, int categories) {
        normal = new MeanAndCovariance(visits, terms, 1);
        cutpoints = new double[visits][categories + 1];
        for (int j = 0; j < visits; j++) {
            root()[j][j] = 1;
            Arrays.setAll(cutpoints[j], k -> STARTING_WIDTH * (k - 1));
            cutpoints[j][0] = Double.NEGATIVE_INFINITY;
            cutpoints[j][categories] = Double.POSITIVE_INFINITY;
        }
    }

    int visits() {
        return cutpoints.length;
    }

    /** K. */
    int categories() {
        return cutpoints[0].length - 1;
    }

    /** A, by visit and term. */
    double[][] coefficients() {
        return normal.coefficients();
    }

    /** T, lower triangular with inverse(R) = T'T. */
    double[][] root() {
        return normal.rootOf(0);
    }

    int size() {
        return normal.size() + visits() * (categories() + 1);
    }

    /** A and R, then all the cut-points. */
    void write(double[] into) {
        normal.write(into);
        Matrices.pack(cutpoints, into, normal.size());
    }

    void read(double[] from, int at) {
        normal.read(from, at);
        Matrices.unpack(from, at + normal.size(), cutpoints);
    }

    /** R^jj, the diagonal of inverse(R). */
    double precision(int visit) {
        return Matrices.columnSquares(root(), visit);
    }

    /** log|R| = -2 times the sum of log T_jj. */
    double logDeterminant() {
        double sum = 0;
        for (int j = 0; j < visits(); j++) {
            sum -= 2 * FastMath.log(root()[j][j]);
        }
        return sum;
    }
}
