package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.impute.ConditionalNormal;
import dev.lacuna.engine.linalg.LogProduct;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.pool.StudentT;
import dev.lacuna.engine.random.Normal;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * One subject's observed residuals under e = psi W + N(0, Sigma) / sqrt(d), with the gaps, W and d integrated out. Here
 * W is |N(0, 1/d)| and d is Gamma(nu/2, nu/2). The normal model has no psi and an infinite nu.
 */
public final class ObservedDensity {
    private static final double LOG_TWO_PI = FastMath.log(2 * Math.PI);

    private final ConditionalNormal conditional;
    private final double[] zeros;
    private final double[] filled;
    private final double[] whitenedSkewness;
    private final LogProduct determinant = new LogProduct();
    private double[][] root = {};
    private double @Nullable [] skewness;

    /** Q: the squared distance that is left when W takes its best value. */
    public double distance;

    /** Given d, and but for being positive, W is normal with this mean. */
    public double mean;

    /** That normal has precision d P^2. */
    public double rootPrecision;

    /** The count of observed visits. */
    public int observed;

    private int last;

    /** By the count of observed visits: the logarithm of the t density's constant, at {@code constantsNu}. */
    private final double[] constants;

    private double constantsNu;

    public ObservedDensity(int visits) {
        conditional = new ConditionalNormal(visits);
        zeros = new double[visits];
        filled = new double[visits];
        constants = new double[visits + 1];
        whitenedSkewness = new double[visits];
    }

    /** @param psi null if the model is not skewed */
    public void setParameters(double[][] t, double @Nullable [] psi) {
        root = t;
        skewness = psi;
        for (int j = 0; psi != null && j < t.length; j++) {
            whitenedSkewness[j] = Matrices.dot(t[j], psi, j + 1);
        }
    }

    /** Sets the public fields. Overwrites the residuals in the gaps. */
    public void setSubject(double[] residuals, boolean[] missing) {
        observed = 0;
        last = 0;
        for (int j = 0; j < missing.length; j++) {
            if (!missing[j]) {
                observed++;
                last = j + 1;
            }
        }
        // With conditional means in the gaps, a quadratic form in inverse(Sigma) is that of the observed block.
        conditional.fill(residuals, missing, 0, last, root, zeros);
        double[] psi = observed < last ? skewness : null;
        if (psi != null) {
            System.arraycopy(psi, 0, filled, 0, last);
            conditional.fill(filled, missing, 0, last, root, zeros);
        }
        project(residuals, psi == null ? null : filled);
    }

    private void project(double[] residuals, double @Nullable [] filledSkewness) {
        double squares = 0;
        double along = 0;
        double precision = 1;
        for (int j = 0; j < last; j++) {
            double u = Matrices.dot(root[j], residuals, j + 1);
            double b = filledSkewness == null ? whitenedSkewness[j] : Matrices.dot(root[j], filledSkewness, j + 1);
            squares += u * u;
            along += u * b;
            precision += b * b;
        }
        mean = along / precision;
        distance = squares - along * mean;
        rootPrecision = Math.sqrt(precision);
    }

    /** The log density of the subject last set. */
    public double logDensity(double nu) {
        for (int j = 0; j < last; j++) {
            determinant.times(root[j][j]);
        }
        determinant.times(skewness == null ? 1 : 2 / rootPrecision);
        double log = determinant.take() - (observed < last ? conditional.logDeterminant(last - observed) / 2 : 0);
        double z = mean * rootPrecision;
        if (nu == Double.POSITIVE_INFINITY) {
            return log - (observed * LOG_TWO_PI + distance) / 2 + (skewness == null ? 0 : Normal.logCdf(z));
        }
        double f = nu + observed;
        for (int m = 0; nu != constantsNu && m < constants.length; m++) {
            constants[m] = Gamma.logGamma((nu + m) / 2) - Gamma.logGamma(nu / 2) - m / 2.0 * FastMath.log(nu * Math.PI);
        }
        constantsNu = nu;
        log += constants[observed] - f / 2 * FastMath.log(1 + distance / nu);
        return log + (skewness == null ? 0 : FastMath.log(StudentT.cdf(z * Math.sqrt(f / (nu + distance)), f)));
    }
}
