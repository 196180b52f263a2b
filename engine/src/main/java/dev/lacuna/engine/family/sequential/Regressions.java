package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * A multivariate normal model as one regression for each visit, on q covariates and the earlier visits. Row j holds
 * h_j = sqrt(gamma_j) (-theta_j, 1), so that h_j'(x, y_1..y_j) is standard normal (Tang 2025, section 2).
 */
public final class Regressions {
    private final int covariates;
    private final double[][] rows;

    public Regressions(int covariates, int visits) {
        this.covariates = covariates;
        rows = new double[visits][];
        Arrays.setAll(rows, j -> new double[covariates + j + 1]);
    }

    public double[] row(int visit) {
        return rows[visit];
    }

    /** Draws one visit's regression from its normal-gamma posterior, given the factor B of D_j: B'h = e. */
    public void draw(int visit, Cholesky factor, double df, Rng rng) {
        double[] h = rows[visit];
        int last = h.length - 1;
        for (int k = 0; k < last; k++) {
            h[k] = rng.normal();
        }
        h[last] = Math.sqrt(rng.chiSquare(df));
        factor.solveUpper(h, h.length);
    }

    /** Draws the coefficients on the covariates again, given the rest of the visit's regression. */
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

    /** The reverse of {@link #coefficients} and {@link #root}. */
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

    /** Writes the marginal coefficients, visit by visit: alpha_j = a_j + sum of beta_jt alpha_t. */
    public void coefficients(double[][] alpha) {
        for (int j = 0; j < rows.length; j++) {
            double[] h = rows[j];
            double scale = -1 / h[covariates + j];
            for (int k = 0; k < covariates; k++) {
                double sum = h[k];
                for (int t = 0; t < j; t++) {
                    sum += h[covariates + t] * alpha[t][k];
                }
                alpha[j][k] = sum * scale;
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
