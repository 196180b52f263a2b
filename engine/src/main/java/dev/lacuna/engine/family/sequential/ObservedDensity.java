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
 *
 * <p>With S the block of Sigma at the o observed visits, and e and psi cut to those:
 *
 * <pre>
 * P^2 = 1 + psi' inverse(S) psi      mu = psi' inverse(S) e / P^2      Q = e' inverse(S) e - P^2 mu^2
 * </pre>
 *
 * <p>In the terms of Tang (2019, arXiv 1906.04844, eq. 19), P is L_w11, mu is mu_w1, and Q is b_d - nu.
 */
public final class ObservedDensity {
    private static final double LOG_TWO_PI = FastMath.log(2 * Math.PI);

    private final ConditionalNormal conditional;

    /** Zeros by visit, with which {@code conditional} gives means. */
    private final double[] noNoise;

    /** By visit: psi, with conditional means in the subject's gaps. */
    private final double[] filledSkewness;

    /** By visit: T psi, which serves every subject without gaps. */
    private final double[] whitenedSkewness;

    private final LogProduct determinant = new LogProduct();

    /** T, lower triangular with inverse(Sigma) = T'T. */
    private double[][] root = {};

    /** psi by visit. */
    private double @Nullable [] skewness;

    /** Q: the squared distance that is left when W takes its best value. */
    public double distance;

    /** mu. Given d, and but for being positive, W is normal with this mean. */
    public double mean;

    /** P. That normal has precision d P^2. */
    public double rootPrecision;

    /** o: the count of observed visits. */
    public int observed;

    /** The count of visits up to the last observed one. */
    private int held;

    /** By o: log Gamma((nu + o)/2) - log Gamma(nu/2) - (o/2) log(nu pi), at {@code nuOfConstants}. */
    private final double[] constants;

    private double nuOfConstants;

    public ObservedDensity(int visits) {
        conditional = new ConditionalNormal(visits);
        noNoise = new double[visits];
        filledSkewness = new double[visits];
        constants = new double[visits + 1];
        whitenedSkewness = new double[visits];
    }

    /** @param psi null if the model is not skewed */
    public void setParameters(double[][] root, double @Nullable [] psi) {
        this.root = root;
        skewness = psi;
        if (psi != null) {
            for (int j = 0; j < root.length; j++) {
                whitenedSkewness[j] = Matrices.dot(root[j], psi, j + 1);
            }
        }
    }

    /** Sets the public fields. Overwrites the residuals in the gaps. */
    public void setSubject(double[] residuals, boolean[] missing) {
        observed = 0;
        held = 0;
        for (int j = 0; j < missing.length; j++) {
            if (!missing[j]) {
                observed++;
                held = j + 1;
            }
        }
        // With conditional means in the gaps, a quadratic form in inverse(Sigma) is that in inverse(S).
        conditional.fill(residuals, missing, 0, held, root, noNoise);
        if (skewness != null && observed < held) {
            System.arraycopy(skewness, 0, filledSkewness, 0, held);
            conditional.fill(filledSkewness, missing, 0, held, root, noNoise);
            setForms(residuals, filledSkewness);
        } else {
            setForms(residuals, null);
        }
    }

    /** Sets P, mu and Q from u = T e and b = T psi, for the subject's own psi if they have one. */
    private void setForms(double[] residuals, double @Nullable [] ownSkewness) {
        double squares = 0;
        double along = 0;
        double precision = 1;
        for (int j = 0; j < held; j++) {
            double u = Matrices.dot(root[j], residuals, j + 1);
            double b = ownSkewness == null ? whitenedSkewness[j] : Matrices.dot(root[j], ownSkewness, j + 1);
            squares += u * u;
            along += u * b;
            precision += b * b;
        }
        mean = along / precision;
        distance = squares - along * mean;
        rootPrecision = Math.sqrt(precision);
    }

    /**
     * The log density of the subject last set. With f = nu + o, and the last factor only if skewed, the density is
     *
     * <pre>
     * nu infinite:  |S|^(-1/2) (2 pi)^(-o/2) exp(-Q/2)        (2/P) Phi(P mu)
     * otherwise:    |S|^(-1/2) constant (1 + Q/nu)^(-f/2)     (2/P) T_f(P mu sqrt(f / (nu + Q)))
     * </pre>
     */
    public double logDensity(double nu) {
        double logScale = logScale();
        double z = mean * rootPrecision;
        if (nu == Double.POSITIVE_INFINITY) {
            return logScale - (observed * LOG_TWO_PI + distance) / 2 + (skewness == null ? 0 : Normal.logCdf(z));
        }
        if (nu != nuOfConstants) {
            setConstants(nu);
        }
        double f = nu + observed;
        double logKernel = constants[observed] - f / 2 * FastMath.log(1 + distance / nu);
        double logSkewing = skewness == null ? 0 : FastMath.log(StudentT.cdf(z * Math.sqrt(f / (nu + distance)), f));
        return logScale + logKernel + logSkewing;
    }

    /**
     * The logarithm of |S|^(-1/2), times 2/P if skewed. |S|^(-1/2) is the product of T_jj over the visits held, divided
     * by the root of the determinant of the gaps' conditional precision.
     */
    private double logScale() {
        for (int j = 0; j < held; j++) {
            determinant.times(root[j][j]);
        }
        determinant.times(skewness == null ? 1 : 2 / rootPrecision);
        int gaps = held - observed;
        return determinant.take() - (gaps > 0 ? conditional.logDeterminant(gaps) / 2 : 0);
    }

    private void setConstants(double nu) {
        for (int o = 0; o < constants.length; o++) {
            constants[o] = Gamma.logGamma((nu + o) / 2) - Gamma.logGamma(nu / 2) - o / 2.0 * FastMath.log(nu * Math.PI);
        }
        nuOfConstants = nu;
    }
}
