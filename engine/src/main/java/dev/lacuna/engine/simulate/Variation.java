package dev.lacuna.engine.simulate;

import dev.lacuna.engine.linalg.Cholesky;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * How subjects vary about their means: psi (W - E W) + e / sqrt(d) with e ~ N(0, scale), as in the skew-t model, and
 * a random intercept and slope if there is growth.
 *
 * @param scale by visit and visit
 * @param skewness psi, by visit
 * @param df of the weights d; infinite for normal tails
 */
public record Variation(
        double[][] scale,
        double[] skewness,
        double df,
        @Nullable Growth growth) {

    /**
     * @param loadings of the slope, by visit; the first two are 0 and 1
     * @param covariance of the intercept and the slope
     */
    public record Growth(double[] loadings, double[][] covariance) {}

    /** False if rounding leaves no variation within subjects. */
    public boolean isDefinite() {
        var factor = new Cholesky(scale.length);
        return factor.factor(scale, scale.length) && factor.factor(covariance(), scale.length);
    }

    /** Given W and d = 1: the scale, plus Lambda Psi Lambda' if there is growth. */
    double[][] covariance() {
        var sum = new DMatrixRMaj(scale);
        if (growth != null) {
            var lambda = new DMatrixRMaj(Arrays.stream(growth.loadings)
                    .mapToObj(loading -> new double[] {1, loading})
                    .toArray(double[][]::new));
            var psi = new DMatrixRMaj(growth.covariance);
            DMatrixRMaj lambdaPsi = CommonOps_DDRM.multTransB(lambda, psi, null);
            CommonOps_DDRM.addEquals(sum, CommonOps_DDRM.multTransB(lambdaPsi, lambda, null));
        }
        return sum.get2DData();
    }

    /** E W, the mean size of a t variable: sqrt(df / pi) Gamma((df - 1) / 2) / Gamma(df / 2). */
    double meanSize() {
        return Double.isInfinite(df)
                ? Math.sqrt(2 / Math.PI)
                : Math.sqrt(df / Math.PI) * FastMath.exp(Gamma.logGamma((df - 1) / 2) - Gamma.logGamma(df / 2));
    }
}
