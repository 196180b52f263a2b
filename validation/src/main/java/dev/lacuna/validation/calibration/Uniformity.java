package dev.lacuna.validation.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;

/**
 * Neyman's smooth test that counts are uniform. It keeps the components of Pearson's chi-square that a wrong posterior
 * moves, which are its location, spread, skew and tails, and so has more power than all 19 together.
 */
final class Uniformity {
    private static final int DEGREE = 4;

    private Uniformity() {}

    static double p(int[] counts) {
        var observed =
                new ArrayRealVector(Arrays.stream(counts).asDoubleStream().toArray());
        double expected = observed.getL1Norm() / counts.length;
        if (expected == 0) {
            return Double.NaN;
        }
        double statistic = 0;
        for (RealVector polynomial : orthonormalPolynomials(counts.length).subList(1, DEGREE + 1)) {
            double component = polynomial.dotProduct(observed);
            statistic += component * component / expected;
        }
        return Gamma.regularizedGammaQ(DEGREE / 2.0, statistic / 2);
    }

    private static List<RealVector> orthonormalPolynomials(int bins) {
        var x = new double[bins];
        Arrays.setAll(x, bin -> bin - (bins - 1) / 2.0);
        var basis = new ArrayList<RealVector>(List.of(new ArrayRealVector(bins, 1).unitVector()));
        for (int degree = 1; degree <= DEGREE; degree++) {
            RealVector next = basis.get(degree - 1).ebeMultiply(new ArrayRealVector(x));
            for (RealVector earlier : basis) {
                next = next.subtract(next.projection(earlier));
            }
            basis.add(next.unitVector());
        }
        return basis;
    }
}
