package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.FACTORS;
import static dev.lacuna.engine.family.growth.GrowthIndex.INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.SLOPE;

import dev.lacuna.engine.linalg.Matrices;

/**
 * What imputation needs of one iteration, on the outcome's own scale. It is stored as the loadings, the residual
 * variances, and then each incomplete subject's two factors. Such a subject is known here by their place in
 * {@link dev.lacuna.engine.outcome.OutcomeGrid#incomplete}.
 */
final class GrowthDraw {
    /** lambda, by visit. */
    private final double[] loadings;

    /** psi, by visit. */
    private final double[] residualVariances;

    /** eta, at {@link #placeOf} an incomplete subject and a factor. */
    private final double[] factors;

    /** Those three, in the order in which they are stored. */
    private final double[][] parts;

    GrowthDraw(LatentGrowth model) {
        loadings = new double[model.visits()];
        residualVariances = new double[model.visits()];
        factors = new double[FACTORS * model.trial().grid().incomplete().length];
        parts = new double[][] {loadings, residualVariances, factors};
    }

    private static int placeOf(int incomplete, int factor) {
        return FACTORS * incomplete + factor;
    }

    double loading(int visit) {
        return loadings[visit];
    }

    double residualVariance(int visit) {
        return residualVariances[visit];
    }

    double intercept(int incomplete) {
        return factors[placeOf(incomplete, INTERCEPT)];
    }

    double slope(int incomplete) {
        return factors[placeOf(incomplete, SLOPE)];
    }

    /** eta_0i + lambda_t eta_1i: the mean of a missing outcome, by equation (2.15) of Tanaka and Kanazawa. */
    double mean(int incomplete, int visit) {
        return intercept(incomplete) + loading(visit) * slope(incomplete);
    }

    void setVisit(int visit, double loading, double residualVariance) {
        loadings[visit] = loading;
        residualVariances[visit] = residualVariance;
    }

    void setFactors(int incomplete, double intercept, double slope) {
        factors[placeOf(incomplete, INTERCEPT)] = intercept;
        factors[placeOf(incomplete, SLOPE)] = slope;
    }

    int size() {
        return loadings.length + residualVariances.length + factors.length;
    }

    void write(double[] into) {
        Matrices.pack(parts, into, 0);
    }

    void read(double[] from, int at) {
        Matrices.unpack(from, at, parts);
    }
}
