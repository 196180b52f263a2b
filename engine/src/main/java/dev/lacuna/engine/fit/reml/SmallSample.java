package dev.lacuna.engine.fit.reml;

import static org.ejml.dense.row.CommonOps_DDRM.dot;
import static org.ejml.dense.row.CommonOps_DDRM.extractRow;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.subtract;
import static org.ejml.dense.row.CommonOps_DDRM.transpose;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Inference that allows for an estimated covariance: Satterthwaite's df, and {@link KenwardRoger}'s covariance of the
 * coefficients. As in SAS, the covariance of theta comes from the observed information. The index r runs over the
 * parameters of all groups.
 */
public final class SmallSample {
    /** The P_r together may take 400 MB. */
    private static final long MOST_VALUES = 50_000_000;

    private final Reml fit;
    private final Structure structure;
    private final int coefficients;
    private final int parameters;
    private final DMatrixRMaj phi;

    /** Phi P_r, by r. */
    private final DMatrixRMaj[] phiP;

    /** u_r = X'W V_r W (y - X beta), a column, by r. */
    private final DMatrixRMaj[] u;

    private final ThetaCovariance thetaCovariance;

    /** @throws FitException if the estimate is not a strict maximum, or the model is too large */
    public SmallSample(Reml fit, int visits) {
        this.fit = fit;
        structure = fit.structure;
        coefficients = fit.beta.length;
        parameters = fit.parameterCount();
        if ((long) parameters * coefficients * coefficients > MOST_VALUES) {
            throw new FitException("The model is too large for small-sample inference: " + parameters
                    + " covariance parameters and " + coefficients + " coefficients. Use a simpler model.covariance.");
        }
        phi = new DMatrixRMaj(fit.phi);
        phiP = new DMatrixRMaj[parameters];
        u = new DMatrixRMaj[parameters];
        for (int group = 0; group < fit.theta.length; group++) {
            for (int parameter = 0; parameter < structure.size(); parameter++) {
                setPhiPAndU(group, parameter);
            }
        }
        var factor = new Cholesky(parameters);
        if (!factor.factor(information(visits), parameters)) {
            throw new FitException("The REML estimate is not a strict maximum, so it has no standard errors.");
        }
        thetaCovariance = new ThetaCovariance(fit, factor.inverse());
    }

    /** With N = W V_r W: P_r = X'N X, and u_r = X'N y - P_r beta. */
    private void setPhiPAndU(int group, int parameter) {
        var xnx = new double[coefficients][coefficients];
        var xny = new double[coefficients];
        for (Pattern pattern : fit.data.patterns()) {
            double[][] n = pattern.group == group ? sandwichedDerivative(pattern, parameter) : null;
            if (n != null) {
                pattern.addProducts(n, xnx, xny);
            }
        }
        int r = fit.indexOf(group, parameter);
        var p = new DMatrixRMaj(xnx);
        phiP[r] = mult(phi, p, null);
        u[r] = subtract(new DMatrixRMaj(xny), mult(p, new DMatrixRMaj(fit.beta), null), null);
    }

    /**
     * A pattern's block of W V_r W. V_r is mostly zeros, so this is the sum over its other entries of (V_r)_ab times
     * column a of W times row b. Null if it has none.
     */
    private double @Nullable [][] sandwichedDerivative(Pattern pattern, int parameter) {
        int m = pattern.visits.length;
        double[][] w = pattern.precision;
        double[][] sum = null;
        for (int a = 0; a < m; a++) {
            for (int b = 0; b < m; b++) {
                int entry = pattern.entry(a, b);
                int place = structure.placeOf(parameter, entry);
                if (place == Structure.NOWHERE) {
                    continue;
                }
                if (sum == null) {
                    sum = new double[m][m];
                }
                double derivative = structure.derivative(entry, fit.theta[pattern.group], place);
                for (int c = 0; c < m; c++) {
                    Matrices.addScaled(sum[c], derivative * w[c][a], w[b], m);
                }
            }
        }
        return sum;
    }

    /**
     * The lower triangle of the observed information, which is half the deviance's second derivatives. With H those
     * that hold {@link Reml}'s M fixed, it is (H_rs - 2 u_r' Phi u_s - tr(Phi P_r Phi P_s)) / 2.
     */
    private double[][] information(int visits) {
        double[][] fixedM = hessianWithMFixed(visits);
        double[][] information = Matrices.triangle(parameters);
        for (int r = 0; r < parameters; r++) {
            DMatrixRMaj phiU = mult(phi, u[r], null);
            DMatrixRMaj transposed = transpose(phiP[r], null);
            for (int s = 0; s <= r; s++) {
                double throughM = 2 * dot(phiU, u[s]);
                for (int k = 0; k < coefficients; k++) {
                    throughM += dotOfRows(transposed, phiP[s], k);
                }
                information[r][s] = (fixedM[r][s] - throughM) / 2;
            }
        }
        return information;
    }

    /** H, which has a block for each group. */
    private double[][] hessianWithMFixed(int visits) {
        var hessian = new double[parameters][parameters];
        var curvature = new Curvature(structure, visits);
        for (int group = 0; group < fit.theta.length; group++) {
            double[][] block = curvature.hessian(fit, group);
            int first = fit.indexOf(group, 0);
            for (int r = 0; r < block.length; r++) {
                System.arraycopy(block[r], 0, hessian[first + r], first, block.length);
            }
        }
        return hessian;
    }

    /** Of row k of each. The sum over k is tr(A'B). */
    private static double dotOfRows(DMatrixRMaj a, DMatrixRMaj b, int k) {
        int start = a.getIndex(k, 0);
        int end = start + a.numCols;
        double sum = 0;
        for (int index = start; index < end; index++) {
            sum += a.data[index] * b.data[index];
        }
        return sum;
    }

    /**
     * Satterthwaite's df for l'beta: 2 (l'Phi l)^2 / g'w g, where g_r = l'Phi P_r Phi l is the variance's derivative by
     * theta_r. For a single contrast, Kenward and Roger's are the same.
     *
     * @param weights l, by coefficient
     */
    public double df(double[] weights) {
        var l = new DMatrixRMaj(weights);
        DMatrixRMaj phiL = mult(phi, l, null);
        var g = new DMatrixRMaj(parameters, 1);
        var row = new DMatrixRMaj(1, coefficients);
        // l is mostly zeros, so only its other rows of Phi P_r are read.
        for (int k = 0; k < coefficients; k++) {
            if (weights[k] != 0) {
                for (int r = 0; r < parameters; r++) {
                    g.add(r, 0, weights[k] * dot(extractRow(phiP[r], k, row), phiL));
                }
            }
        }
        double variance = dot(l, phiL);
        return 2 * variance * variance / dot(g, mult(thetaCovariance.matrix(), g, null));
    }

    /** The standard error of an entry of Sigma, by the delta method. */
    public double covarianceError(int group, int j, int k) {
        int entry = Structure.entry(j, k);
        return Math.sqrt(thetaCovariance.ofEntries(group, entry, entry));
    }

    /** Phi_A, by coefficient and coefficient. */
    public double[][] kenwardRoger() {
        return KenwardRoger.adjust(fit, phi, phiP, thetaCovariance).get2DData();
    }
}
