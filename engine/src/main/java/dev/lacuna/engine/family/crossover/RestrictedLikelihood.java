package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.pool.Pooled;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * The restricted likelihood at one value of the variances. With W the inverse of V, and G_i the derivative of V by the
 * i-th variance, it and its derivatives need these sums over the {@link Strata}:
 *
 * <pre>
 * Z'W Z,      P_i = Z'W G_i W Z,      Q_ij = Z'W G_i W G_j W Z
 * </pre>
 *
 * Phi is inverse(X'W X), with a row and column of zeros for the outcome, and the residuals are Z a for a = (-beta, 1).
 */
final class RestrictedLikelihood {
    private final Strata strata;
    private final double[] variances;
    private final DMatrixRMaj phi;
    private final DMatrixRMaj a;
    private final double deviance;

    private RestrictedLikelihood(Strata strata, double[] variances, Cholesky products, double logDeterminant) {
        this.strata = strata;
        this.variances = variances;
        int q = strata.columns() - 1;
        var inverse = new double[q + 1][q + 1];
        products.invert(inverse, q);
        phi = new DMatrixRMaj(inverse);
        double[] weights = products.row(q).clone();
        products.solveUpper(weights, q);
        Matrices.scale(weights, -1, q);
        weights[q] = 1;
        a = new DMatrixRMaj(weights);
        double root = products.row(q)[q];
        deviance = logDeterminant + products.logDeterminant(q) + root * root;
    }

    /** Empty if the cross-products are singular there. */
    static Optional<RestrictedLikelihood> at(Strata strata, double... variances) {
        var products = new DMatrixRMaj(strata.columns(), strata.columns());
        double logDeterminant = 0;
        for (Stratum stratum : strata.all()) {
            stratum.addWeighted(stratum.precision(variances), products);
            logDeterminant += stratum.count() * stratum.logDeterminant(variances);
        }
        var factor = new Cholesky(strata.columns());
        return factor.factor(products.get2DData(), strata.columns())
                ? Optional.of(new RestrictedLikelihood(strata, variances, factor, logDeterminant))
                : Optional.empty();
    }

    /** The caller must not change them. */
    double[] variances() {
        return variances;
    }

    /** -2 times its logarithm, less a constant: log|V| + log|X'W X| + r'W r. */
    double deviance() {
        return deviance;
    }

    /** Its derivatives by the first few variances. */
    final class Derivatives {
        private final int count;
        private final DMatrixRMaj[] p;

        /** For j up to i, as are the informations. */
        private final DMatrixRMaj[][] q;

        /** (a'P_i a + tr(Phi P_i) - tr(W G_i)) / 2. */
        final double[] score;

        /** tr(W G_i W G_j) / 2: the information if beta were known. */
        final double[][] givenBeta;

        /** The expected information: that, less tr(Phi Q_ij), plus tr(Phi P_i Phi P_j) / 2. */
        final double[][] expected;

        Derivatives(int count) {
            this.count = count;
            p = new DMatrixRMaj[count];
            q = new DMatrixRMaj[count][count];
            score = new double[count];
            givenBeta = Matrices.triangle(count);
            expected = Matrices.triangle(count);
            for (int i = 0; i < count; i++) {
                p[i] = phi.createLike();
                Arrays.setAll(q[i], j -> phi.createLike());
            }
            strata.all().forEach(this::add);
            var phiP = new DMatrixRMaj[count];
            for (int i = 0; i < count; i++) {
                phiP[i] = times(phi, p[i]);
                score[i] += (form(a, p[i], a) + CommonOps_DDRM.trace(phiP[i])) / 2;
                for (int j = 0; j <= i; j++) {
                    expected[i][j] = givenBeta[i][j] - trace(phi, q[i][j]) + trace(phiP[i], phiP[j]) / 2;
                }
            }
        }

        private void add(Stratum stratum) {
            DMatrixRMaj w = stratum.precision(variances);
            var wg = new DMatrixRMaj[count];
            for (int i = 0; i < count; i++) {
                wg[i] = times(w, stratum.derivative(i));
                score[i] -= stratum.count() * CommonOps_DDRM.trace(wg[i]) / 2;
                stratum.addWeighted(times(wg[i], w), p[i]);
                for (int j = 0; j <= i; j++) {
                    DMatrixRMaj both = times(wg[i], wg[j]);
                    givenBeta[i][j] += stratum.count() * CommonOps_DDRM.trace(both) / 2;
                    stratum.addWeighted(times(both, w), q[i][j]);
                }
            }
        }

        /** The observed information: a'(Q_ij - P_i Phi P_j) a, less the expected. */
        double[][] observed() {
            double[][] observed = curvature(a);
            Matrices.addScaled(observed, -1, expected);
            return observed;
        }

        /** x'(Q_ij - P_i Phi P_j) x. */
        private double[][] curvature(DMatrixRMaj x) {
            double[][] curvature = Matrices.triangle(count);
            for (int i = 0; i < count; i++) {
                DMatrixRMaj left = times(phi, times(p[i], x));
                for (int j = 0; j <= i; j++) {
                    curvature[i][j] = form(x, q[i][j], x) - form(left, p[j], x);
                }
            }
            return curvature;
        }

        /**
         * One contrast w'beta, after Kenward and Roger (1997). V is linear in the variances, so their term of second
         * derivatives is 0. With C the inverse of the expected information, u = Phi w and g_i = u'P_i u:
         *
         * <pre>
         * variance = w'u + 2 sum of C_ij u'(Q_ij - P_i Phi P_j) u          df = 2 (w'u)^2 / g'C g
         * </pre>
         *
         * @param offset what was taken from the contrast with the outcomes
         */
        Pooled kenwardRoger(double[] weights, double offset) {
            var information = new Cholesky(count);
            if (!information.factor(expected, count)) {
                throw new FitException("The crossover model's variances cannot be told apart.");
            }
            var c = new double[count][count];
            information.invert(c, count);
            var w = new DMatrixRMaj(Arrays.copyOf(weights, strata.columns()));
            DMatrixRMaj u = times(phi, w);
            double plain = CommonOps_DDRM.dot(w, u);
            double adjusted = plain;
            double[][] curvature = curvature(u);
            var g = new double[count];
            for (int i = 0; i < count; i++) {
                g[i] = form(u, p[i], u);
                for (int j = 0; j <= i; j++) {
                    adjusted += (i == j ? 2 : 4) * c[i][j] * curvature[i][j];
                }
            }
            double df = 2 * plain * plain / Matrices.quadratic(c, g);
            return new Pooled(offset - CommonOps_DDRM.dot(w, a), Math.sqrt(adjusted), df, Double.NaN, Double.NaN);
        }
    }

    /** Of the product. */
    private static double trace(DMatrixRMaj left, DMatrixRMaj right) {
        return Matrices.dot(left.data, CommonOps_DDRM.transpose(right, null).data, left.getNumElements());
    }

    private static DMatrixRMaj times(DMatrixRMaj left, DMatrixRMaj right) {
        return CommonOps_DDRM.mult(left, right, null);
    }

    /** x'M y. */
    private static double form(DMatrixRMaj x, DMatrixRMaj m, DMatrixRMaj y) {
        return VectorVectorMult_DDRM.innerProdA(x, m, y);
    }
}
