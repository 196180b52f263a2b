package dev.lacuna.engine.simulate;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * How subjects vary about their means: psi (W - E W) + e / sqrt(d) with e ~ N(0, scale), as in the skew-t model, and
 * a random intercept and slope if there is growth.
 *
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

    /** Given W and d = 1: the scale, and what the growth factors add. */
    double[][] covariance() {
        var sum = new double[scale.length][];
        Arrays.setAll(sum, j -> scale[j].clone());
        for (int j = 0; growth != null && j < sum.length; j++) {
            double[] row = Matrices.multiply(growth.covariance, new double[] {1, growth.loadings[j]});
            for (int k = 0; k < sum.length; k++) {
                sum[j][k] += row[0] + row[1] * growth.loadings[k];
            }
        }
        return sum;
    }

    /** E W, the mean size of a t variable. */
    double meanSize() {
        return Double.isInfinite(df)
                ? Math.sqrt(2 / Math.PI)
                : Math.sqrt(df / Math.PI) * FastMath.exp(Gamma.logGamma((df - 1) / 2) - Gamma.logGamma(df / 2));
    }
}
