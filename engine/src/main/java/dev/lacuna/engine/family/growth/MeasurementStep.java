package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.SLOPE;
import static dev.lacuna.engine.family.growth.GrowthIndex.UNIT_VISIT;

import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * Draws each visit's loading, if it is free, and then its residual variance, for the measurement equation (1.1) of
 * Tanaka and Kanazawa. Sums are over the n_t subjects seen at the visit.
 */
final class MeasurementStep {
    /** By visit: the sum of eta_1i^2, as of the last update. */
    final double[] slopeSquares;

    /** By visit: the sum of eta_1i (y_ti - eta_0i), as of the last update. */
    final double[] slopeProducts;

    private final LatentGrowth model;
    private final GrowthState state;
    private final GrowthPrior prior;
    private final Rng rng;

    /** n_t, by visit. */
    private final double[] attended;

    /** For the visit in hand, by row: y_ti - eta_0i. This and the next two are 0 in a gap. */
    private final double[] changes;

    /** Likewise, eta_1i. */
    private final double[] slopes;

    /** Likewise, y_ti - eta_0i - lambda_t eta_1i. */
    private final double[] errors;

    MeasurementStep(LatentGrowth model, GrowthState state, Rng rng) {
        this.model = model;
        this.state = state;
        this.rng = rng;
        prior = model.prior();
        slopeSquares = new double[model.visits()];
        slopeProducts = new double[model.visits()];
        attended = Arrays.stream(state.seen).mapToDouble(Matrices::sum).toArray();
        changes = new double[state.rows()];
        slopes = new double[state.rows()];
        errors = new double[state.rows()];
    }

    void update() {
        for (int t = 0; t < model.visits(); t++) {
            sumOverSubjects(t);
            if (isFree(t)) {
                drawLoading(t);
            }
            drawResidualVariance(t);
        }
    }

    private boolean isFree(int t) {
        return model.free() && t > UNIT_VISIT;
    }

    private void sumOverSubjects(int t) {
        int n = state.order.count(t);
        double[] y = state.y[t];
        double[] seen = state.seen[t];
        double[] intercepts = state.eta[INTERCEPT];
        for (int r = 0; r < n; r++) {
            changes[r] = y[r] - seen[r] * intercepts[r];
        }
        Columns.multiply(seen, state.eta[SLOPE], slopes, 0, n);
        slopeSquares[t] = Columns.dot(slopes, slopes, 0, n);
        slopeProducts[t] = Columns.dot(slopes, changes, 0, n);
    }

    /**
     * With k the prior's precision, which is 1 / (psi_t H) under (2.5) and 1 / H under our default:
     *
     * <pre>
     * P = k + sum of eta_1i^2 / psi_t
     * lambda_t | rest ~ N((k tau_t + sum of eta_1i (y_ti - eta_0i) / psi_t) / P, 1 / P)
     * </pre>
     *
     * This corrects MCMC 5, whose covariance lacks psi_t, and which draws the fixed loadings too.
     */
    private void drawLoading(int t) {
        double variance = state.residualVariances[t];
        double fromPrior = prior.loadingPrecision(variance);
        double precision = fromPrior + slopeSquares[t] / variance;
        double mean = (fromPrior * model.scores()[t] + slopeProducts[t] / variance) / precision;
        state.loadings[t] = mean + rng.normal() / Math.sqrt(precision);
    }

    /**
     * Under the prior (2.6):
     *
     * <pre>
     * 1 / psi_t | rest ~ Gamma(alpha_0 + n_t / 2, beta_0 + sum of (y_ti - eta_0i - lambda_t eta_1i)^2 / 2)
     * </pre>
     *
     * A free loading under (2.5) adds 1/2 to the shape and (lambda_t - tau_t)^2 / (2 H) to the rate. This corrects
     * MCMC 6, which integrates the loading out and so is valid only before the loading is drawn, not after.
     */
    private void drawResidualVariance(int t) {
        int n = state.order.count(t);
        double loading = state.loadings[t];
        for (int r = 0; r < n; r++) {
            errors[r] = changes[r] - loading * slopes[r];
        }
        double shape = prior.residualShape() + attended[t] / 2;
        double rate = prior.residualScale();
        if (isFree(t) && prior.scaledLoadings()) {
            double departure = loading - model.scores()[t];
            shape += 0.5;
            rate += departure * departure / (2 * prior.loadingVariance());
        }
        rate += Columns.dot(errors, errors, 0, n) / 2;
        state.residualVariances[t] = rate / rng.gamma(shape);
    }
}
