package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.FACTORS;
import static dev.lacuna.engine.family.growth.GrowthIndex.INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.SLOPE;
import static dev.lacuna.engine.family.growth.GrowthIndex.phiOf;

import dev.lacuna.engine.linalg.Columns;
import java.util.Arrays;

/**
 * What each subject's outcomes and dropout say about their factors. With l_t = (1, lambda_t) and a = (phi_2, phi_3),
 * and summing over the visits attended and over the chances of {@link DropoutStep}:
 *
 * <pre>
 * inverse(V_i) = O + a a' sum of omega                      + sum of l_t l_t' / psi_t
 * h_i          = a sum of (kappa - omega (phi_0 + phi_1 y)) + sum of l_t y_ti / psi_t
 * </pre>
 *
 * Without the terms in a, V_i is B_eta in MCMC 1 of Tanaka and Kanazawa, and h_i the first term of b_eta. Those terms
 * are ours, and take the place of the Metropolis correction in MCMC 2 and 3.
 */
final class FactorEvidence {
    /** A symmetric matrix over the two factors for each subject: its entries 00, 10 and 11, each by row. */
    record FactorMatrices(double[] intercept, double[] cross, double[] slope) {
        static FactorMatrices ofRows(int rows) {
            return new FactorMatrices(new double[rows], new double[rows], new double[rows]);
        }
    }

    /** V_i. */
    final FactorMatrices covariances;

    /** h_i, by factor and row. */
    final double[][] shifts;

    /** The inverse of V_i. */
    private final FactorMatrices precisions;

    private final GrowthState state;
    private final DropoutStep dropout;
    private final int n;

    FactorEvidence(GrowthState state, DropoutStep dropout) {
        this.state = state;
        this.dropout = dropout;
        n = state.rows();
        covariances = FactorMatrices.ofRows(n);
        shifts = new double[FACTORS][n];
        precisions = FactorMatrices.ofRows(n);
    }

    void update() {
        startPrecisions(precisions.intercept, INTERCEPT, INTERCEPT);
        startPrecisions(precisions.cross, SLOPE, INTERCEPT);
        startPrecisions(precisions.slope, SLOPE, SLOPE);
        for (int factor = 0; factor < FACTORS; factor++) {
            Arrays.fill(shifts[factor], 0);
            Columns.addScaled(shifts[factor], state.dropout[phiOf(factor)], dropout.pulls, 0, n);
        }
        for (int t = 0; t < state.y.length; t++) {
            addVisit(t);
        }
        invertPrecisions();
    }

    /** One entry of O + a a' sum of omega. */
    private void startPrecisions(double[] entry, int factor, int other) {
        Arrays.fill(entry, state.factorPrecision(factor, other));
        Columns.addScaled(entry, state.dropout[phiOf(factor)] * state.dropout[phiOf(other)], dropout.omegas, 0, n);
    }

    private void addVisit(int t) {
        int stillIn = state.order.count(t);
        double weight = 1 / state.residualVariances[t];
        double weightedLoading = weight * state.loadings[t];
        Columns.addScaled(precisions.intercept, weight, state.seen[t], 0, stillIn);
        Columns.addScaled(precisions.cross, weightedLoading, state.seen[t], 0, stillIn);
        Columns.addScaled(precisions.slope, weightedLoading * state.loadings[t], state.seen[t], 0, stillIn);
        Columns.addScaled(shifts[INTERCEPT], weight, state.y[t], 0, stillIn);
        Columns.addScaled(shifts[SLOPE], weightedLoading, state.y[t], 0, stillIn);
    }

    private void invertPrecisions() {
        for (int r = 0; r < n; r++) {
            double intercept = precisions.intercept[r];
            double cross = precisions.cross[r];
            double slope = precisions.slope[r];
            double inverseDeterminant = 1 / (intercept * slope - cross * cross);
            covariances.intercept[r] = slope * inverseDeterminant;
            covariances.cross[r] = -cross * inverseDeterminant;
            covariances.slope[r] = intercept * inverseDeterminant;
        }
    }
}
