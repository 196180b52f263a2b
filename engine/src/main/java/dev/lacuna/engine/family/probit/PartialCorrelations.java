package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.linalg.Matrices;
import org.apache.commons.math3.util.FastMath;

/**
 * A correlation matrix R = L L' as its partial correlations: rho_jt is that of visits j and t given the visits before
 * t. Each is free in (-1, 1). Row j of L has unit length, and each rho_jt takes its share of what is left of it:
 *
 * <pre>
 * L_jt = rho_jt sqrt(product over k before t of (1 - rho_jk^2)),    with rho_jj = 1
 * </pre>
 */
final class PartialCorrelations {
    private final int visits;

    /** rho_jt, by visit and earlier visit. */
    private final double[][] partial;

    /** L, a lower triangle by visit and visit. */
    private final double[][] lower;

    PartialCorrelations(int visits) {
        this.visits = visits;
        partial = Matrices.triangle(visits);
        lower = Matrices.triangle(visits);
    }

    /** Takes them from T = inverse(L). */
    void read(double[][] root) {
        Matrices.invertLower(root, lower);
        for (int j = 0; j < visits; j++) {
            double left = 1;
            for (int t = 0; t < j; t++) {
                partial[j][t] = lower[j][t] / Math.sqrt(left);
                left -= lower[j][t] * lower[j][t];
            }
        }
    }

    /** Writes T. */
    void write(double[][] root) {
        Matrices.invertLower(lower, root);
    }

    double get(int j, int t) {
        return partial[j][t];
    }

    void set(int j, int t, double value) {
        partial[j][t] = value;
        double left = 1;
        for (int k = 0; k < j; k++) {
            lower[j][k] = partial[j][k] * Math.sqrt(left);
            left *= 1 - partial[j][k] * partial[j][k];
        }
        lower[j][j] = Math.sqrt(left);
    }

    /**
     * The change in log |dR / dz| when one rho_jt moves, z being Fisher's atanh(rho). With t from 0, its factor is
     * (1 - rho^2)^((p - t)/2): a power of (p - t - 2)/2 from R to rho (Lewandowski et al. 2009), and of 1 from rho to
     * z.
     */
    double logJacobianRatio(int t, double before, double after) {
        return (visits - t) / 2.0 * FastMath.log((1 - after * after) / (1 - before * before));
    }
}
