package dev.lacuna.engine.fit.reml;

import static org.ejml.dense.row.CommonOps_DDRM.add;
import static org.ejml.dense.row.CommonOps_DDRM.addEquals;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.subtractEquals;

import dev.lacuna.engine.linalg.Matrices;
import org.ejml.data.DMatrixRMaj;

/**
 * Kenward and Roger's (1997) covariance of the coefficients. With sums over r and s,
 *
 * <pre>
 * Phi_A = Phi + 2 Lambda,    Lambda = Phi [sum of w_rs (Q_rs - R_rs / 4) - sum of w_rs P_r Phi P_s] Phi
 * </pre>
 */
final class KenwardRoger {
    private KenwardRoger() {}

    /** @param phiP Phi P_r, by r */
    static DMatrixRMaj adjust(Reml fit, DMatrixRMaj phi, DMatrixRMaj[] phiP, ThetaCovariance w) {
        DMatrixRMaj phiTimesBracket = mult(phi, weightedQLessR(fit, w), null);
        var weightedPhiP = new DMatrixRMaj(phi.numRows, phi.numCols);
        for (int r = 0; r < phiP.length; r++) {
            weightedPhiP.zero();
            for (int s = 0; s < phiP.length; s++) {
                addEquals(weightedPhiP, w.matrix().get(r, s), phiP[s]);
            }
            subtractEquals(phiTimesBracket, mult(phiP[r], weightedPhiP, null));
        }
        DMatrixRMaj lambda = mult(phiTimesBracket, phi, null);
        return add(phi, 2, lambda, null);
    }

    /** The sum of w_rs (Q_rs - R_rs / 4), which is X'W N W X for N = sum of w_rs (V_r W V_s - V_rs / 4). */
    private static DMatrixRMaj weightedQLessR(Reml fit, ThetaCovariance w) {
        int size = fit.beta.length;
        var sum = new double[size][size];
        var unusedForOutcome = new double[size];
        for (int group = 0; group < fit.theta.length; group++) {
            EntrySums entries = EntrySums.of(w, group, fit.structure.entries());
            for (Pattern pattern : fit.data.patterns()) {
                if (pattern.group == group) {
                    DMatrixRMaj wnw = Matrices.sandwich(new DMatrixRMaj(pattern.precision), blockOfN(pattern, entries));
                    pattern.addProducts(wnw.get2DData(), sum, unusedForOutcome);
                }
            }
        }
        return new DMatrixRMaj(sum);
    }

    /** N_ad = sum over b and c of Cov(Sigma_ab, Sigma_cd) W_bc, less a quarter of the sum of w_rs (V_rs)_ad. */
    private static DMatrixRMaj blockOfN(Pattern pattern, EntrySums entries) {
        int m = pattern.visits.length;
        var n = new DMatrixRMaj(m, m);
        for (int a = 0; a < m; a++) {
            for (int d = 0; d < m; d++) {
                double sum = -entries.secondDerivatives[pattern.entry(a, d)] / 4;
                for (int b = 0; b < m; b++) {
                    double[] withAb = entries.covariance[pattern.entry(a, b)];
                    for (int c = 0; c < m; c++) {
                        sum += withAb[pattern.entry(c, d)] * pattern.precision[b][c];
                    }
                }
                n.set(a, d, sum);
            }
        }
        return n;
    }

    /**
     * The sums over r and s for one group, which all its patterns share.
     *
     * @param covariance {@link ThetaCovariance#ofEntries}, by entry and entry
     * @param secondDerivatives {@link ThetaCovariance#weightedSecondDerivative}, by entry
     */
    private record EntrySums(double[][] covariance, double[] secondDerivatives) {
        static EntrySums of(ThetaCovariance w, int group, int entries) {
            var covariance = new double[entries][entries];
            var secondDerivatives = new double[entries];
            for (int e = 0; e < entries; e++) {
                for (int f = 0; f <= e; f++) {
                    covariance[e][f] = w.ofEntries(group, e, f);
                    covariance[f][e] = covariance[e][f];
                }
                secondDerivatives[e] = w.weightedSecondDerivative(group, e);
            }
            return new EntrySums(covariance, secondDerivatives);
        }
    }
}
