package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.FACTORS;
import static dev.lacuna.engine.family.growth.GrowthIndex.FIRST_COVARIATE;
import static dev.lacuna.engine.family.growth.GrowthIndex.INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.SLOPE;

import dev.lacuna.engine.family.sequential.Regressions;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;

/**
 * Draws the factors' covariance, under the prior (2.9) of Tanaka and Kanazawa:
 *
 * <pre>
 * Psi | rest ~ inverse Wishart(rho_0 + n + K, S)
 * S = S_0 + sum of zeta_i zeta_i' + c (Gamma - Gamma_0)(Gamma - Gamma_0)'
 * </pre>
 *
 * K counts the covariates if Gamma has the prior (2.8), which involves Psi; otherwise K and c are 0. This corrects
 * their MCMC 9, which integrates Gamma out and so is valid only before Gamma is drawn, not after.
 */
final class FactorCovarianceStep {
    private final GrowthPrior prior;
    private final GrowthState state;
    private final Rng rng;

    /** zeta, by factor and row, which {@link FactorStep} sets. */
    private final double[][] disturbances;

    /** K. */
    private final int covariates;

    /** S, as a lower triangle by factor and factor. */
    private final double[][] squares = Matrices.triangle(FACTORS);

    private final Cholesky cholesky = new Cholesky(FACTORS);
    private final Regressions root = new Regressions(0, FACTORS);

    FactorCovarianceStep(GrowthPrior prior, GrowthState state, double[][] disturbances, Rng rng) {
        this.prior = prior;
        this.state = state;
        this.disturbances = disturbances;
        this.rng = rng;
        covariates = prior.effectPrecision() > 0 ? state.z.length - FIRST_COVARIATE : 0;
    }

    void update() {
        if (prior.halfT()) {
            drawScales();
        }
        for (int factor = 0; factor < FACTORS; factor++) {
            for (int other = 0; other <= factor; other++) {
                squares[factor][other] = squaresOf(factor, other);
            }
        }
        if (!cholesky.factor(squares, FACTORS)) {
            throw GrowthChain.degenerate();
        }
        drawPrecision();
    }

    /**
     * Our default prior is Huang and Wand's (2013): S_0 = 4 diag(g), with g_j ~ Gamma(1/2, 1 / A_j^2) for a half-t of
     * scale A_j. Then g_j | Psi ~ Gamma(2, 2 O_jj + 1 / A_j^2).
     */
    private void drawScales() {
        for (int factor = 0; factor < FACTORS; factor++) {
            double halfT = prior.covarianceScales()[factor];
            double rate = 2 * state.precision[factor][factor] + 1 / (halfT * halfT);
            state.scales[factor] = 4 * rng.gamma(2) / rate;
        }
    }

    /** An entry of S. */
    private double squaresOf(int factor, int other) {
        double sum = Columns.dot(disturbances[factor], disturbances[other], 0, state.rows())
                + (factor == other ? state.scales[factor] : 0);
        for (int term = FIRST_COVARIATE; term < FIRST_COVARIATE + covariates; term++) {
            sum += prior.effectPrecision()
                    * (state.coefficients[factor][term] - prior.coefficientMeans()[factor][term])
                    * (state.coefficients[other][term] - prior.coefficientMeans()[other][term]);
        }
        return sum;
    }

    /**
     * O = T'T by Bartlett's decomposition. T is lower triangular; its last row has all the df, and its first one less.
     */
    private void drawPrecision() {
        double df = state.rows() + covariates + prior.covarianceDf();
        for (int factor = 0; factor < FACTORS; factor++) {
            root.draw(factor, cholesky, df + factor - 1, rng);
        }
        double[] first = root.row(INTERCEPT);
        double[] last = root.row(SLOPE);
        state.precision[INTERCEPT][INTERCEPT] = first[INTERCEPT] * first[INTERCEPT] + last[INTERCEPT] * last[INTERCEPT];
        state.precision[SLOPE][INTERCEPT] = last[SLOPE] * last[INTERCEPT];
        state.precision[SLOPE][SLOPE] = last[SLOPE] * last[SLOPE];
    }
}
