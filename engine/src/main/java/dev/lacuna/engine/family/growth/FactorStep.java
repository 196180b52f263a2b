package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.FACTORS;
import static dev.lacuna.engine.family.growth.GrowthIndex.INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.SLOPE;

import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * Draws each subject's factors. With V_i and h_i from {@link FactorEvidence}:
 *
 * <pre>
 * eta_i | rest ~ N(V_i b_i, V_i),    b_i = h_i + O B z_i
 * </pre>
 *
 * This has the form of the proposal in MCMC 1 of Tanaka and Kanazawa. Here it includes the dropout, so it is exact.
 */
final class FactorStep {
    /** zeta_i = eta_i - B z_i, by factor and row, as of the last update. */
    final double[][] disturbances;

    private final GrowthState state;
    private final FactorEvidence evidence;
    private final Rng rng;
    private final int n;

    /** B z_i, by factor and row. */
    private final double[][] means;

    FactorStep(GrowthState state, FactorEvidence evidence, Rng rng) {
        this.state = state;
        this.evidence = evidence;
        this.rng = rng;
        n = state.rows();
        disturbances = new double[FACTORS][n];
        means = new double[FACTORS][n];
    }

    /** The evidence must be up to date. */
    void update() {
        for (int factor = 0; factor < FACTORS; factor++) {
            Arrays.fill(means[factor], 0);
            Columns.addCombination(means[factor], state.coefficients[factor], state.z, state.z.length, 0, n);
        }
        drawFactors();
        for (int factor = 0; factor < FACTORS; factor++) {
            System.arraycopy(state.eta[factor], 0, disturbances[factor], 0, n);
            Columns.addScaled(disturbances[factor], -1, means[factor], 0, n);
        }
    }

    /** Draws the intercept, and then the slope from its regression on the intercept. The digits are the factors'. */
    private void drawFactors() {
        double o00 = state.precision[INTERCEPT][INTERCEPT];
        double o10 = state.precision[SLOPE][INTERCEPT];
        double o11 = state.precision[SLOPE][SLOPE];
        double[] h0 = evidence.shifts[INTERCEPT];
        double[] h1 = evidence.shifts[SLOPE];
        double[] mean0 = means[INTERCEPT];
        double[] mean1 = means[SLOPE];
        double[] v00 = evidence.covariances.intercept();
        double[] v10 = evidence.covariances.cross();
        double[] v11 = evidence.covariances.slope();
        double[] eta0 = state.eta[INTERCEPT];
        double[] eta1 = state.eta[SLOPE];
        for (int r = 0; r < n; r++) {
            double b0 = h0[r] + o00 * mean0[r] + o10 * mean1[r];
            double b1 = h1[r] + o10 * mean0[r] + o11 * mean1[r];
            double regression = v10[r] / v00[r];
            double noise0 = Math.sqrt(v00[r]) * rng.normal();
            double noise1 = Math.sqrt(v11[r] - regression * v10[r]) * rng.normal();
            eta0[r] = v00[r] * b0 + v10[r] * b1 + noise0;
            eta1[r] = v10[r] * b0 + v11[r] * b1 + regression * noise0 + noise1;
        }
    }
}
