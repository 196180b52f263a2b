package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * A multivariate normal model as one regression for each visit, on q covariates and the earlier visits (Tang 2025,
 * eq. 2). Each is held as h_j = sqrt(gamma_j) (-theta_j, 1), so that h_j'(x, y_1..y_j) is standard normal.
 */
public final class Regressions {
    private final int covariates;

    /** h_j by visit. Entry k belongs to covariate k, and entry {@code covariates + t} to visit t, up to j itself. */
    private final double[][] rows;

    public Regressions(int covariates, int visits) {
        this.covariates = covariates;
        rows = new double[visits][];
        Arrays.setAll(rows, j -> new double[covariates + j + 1]);
    }

    /** h_j. */
    public double[] row(int visit) {
        return rows[visit];
    }

    /**
     * Draws (theta_j, gamma_j) given the monotone data, from the normal-gamma NG(f_j, D_j) (Tang 2025, eq. 8;
     * Tang 2016, eq. 19). By Corollary 1a of Tang (2025), h_j solves B'h = e, where e is standard normal but for its
     * last entry, whose square is chi-square(f_j).
     *
     * @param factor B, with D_j = B B'
     * @param df f_j
     */
    public void draw(int visit, Cholesky factor, double df, Rng rng) {
        double[] h = rows[visit];
        int last = h.length - 1;
        for (int k = 0; k < last; k++) {
            h[k] = rng.normal();
        }
        h[last] = Math.sqrt(rng.chiSquare(df));
        factor.solveUpper(h, h.length);
    }

    /**
     * Draws alpha~_j given beta_j and gamma_j, from its normal (Tang 2025, eq. 22 and Corollary 1b). That is the first
     * q rows of B'h = e with the rest of h held: B_aa' h_a = e_a - B_21' h_rest.
     */
    public void redrawCoefficients(int visit, Cholesky factor, Rng rng) {
        double[] h = rows[visit];
        for (int k = 0; k < covariates; k++) {
            h[k] = rng.normal();
            for (int l = covariates; l < h.length; l++) {
                h[k] -= factor.row(l)[k] * h[l];
            }
        }
        factor.solveUpper(h, covariates);
    }

    /** The reverse of {@link #coefficients} and {@link #root}: h_j is row j of (-T alpha, T). */
    public void set(double[][] alpha, double[][] root) {
        for (int j = 0; j < rows.length; j++) {
            Arrays.fill(rows[j], 0);
            for (int t = 0; t <= j; t++) {
                Matrices.addScaled(rows[j], -root[j][t], alpha[t], covariates);
                rows[j][covariates + t] = root[j][t];
            }
        }
    }

    /** Takes another's visits in [from, to). */
    public void copy(Regressions other, int from, int to) {
        for (int j = from; j < to; j++) {
            System.arraycopy(other.rows[j], 0, rows[j], 0, rows[j].length);
        }
    }

    /** Writes alpha, by visit and term: alpha_j = alpha~_j + sum of beta_jt alpha_t (Tang 2016, below eq. 2). */
    public void coefficients(double[][] alpha) {
        for (int j = 0; j < rows.length; j++) {
            double[] h = rows[j];
            double minusSd = -1 / h[covariates + j];
            for (int k = 0; k < covariates; k++) {
                double sum = h[k];
                for (int t = 0; t < j; t++) {
                    sum += h[covariates + t] * alpha[t][k];
                }
                alpha[j][k] = sum * minusSd;
            }
        }
    }

    /** Writes T, lower triangular with inverse(Sigma) = T'T. */
    public void root(double[][] root) {
        for (int j = 0; j < rows.length; j++) {
            for (int t = 0; t <= j; t++) {
                root[j][t] = rows[j][covariates + t];
            }
        }
    }
}
