package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Draws each visit's loading and residual variance. With free loadings it then rescales the slope against them: only
 * the second visit fixes that scale, so Gibbs steps alone would crawl along it.
 */
final class MeasurementStep {
    private static final int RESCALINGS = 5;

    private final LatentGrowth model;
    private final GrowthState state;
    private final GrowthPrior prior;
    private final Rng rng;
    private final RandomWalk walk = new RandomWalk(0.1);
    private final double[] attended;
    private final double[] rests;
    private final double[] slopes;
    private double secondSquares;
    private double secondProducts;

    MeasurementStep(LatentGrowth model, GrowthState state, Rng rng) {
        this.model = model;
        this.state = state;
        this.rng = rng;
        prior = model.prior();
        attended = Arrays.stream(state.seen).mapToDouble(Matrices::sum).toArray();
        rests = new double[state.rows()];
        slopes = new double[state.rows()];
    }

    void update(boolean tuning) {
        for (int t = 0; t < attended.length; t++) {
            drawVisit(t);
        }
        if (model.free()) {
            rescale(tuning);
        }
    }

    private void drawVisit(int t) {
        int n = state.order.count(t);
        Columns.multiply(state.seen[t], state.eta[0], rests, 0, n);
        Columns.addScaled(rests, -1, state.y[t], 0, n);
        Columns.multiply(state.seen[t], state.eta[1], slopes, 0, n);
        double squares = Columns.dot(slopes, slopes, 0, n);
        double products = -Columns.dot(slopes, rests, 0, n);
        if (t == 1) {
            secondSquares = squares;
            secondProducts = products;
        }
        double shape = prior.residualShape() + attended[t] / 2;
        double rate = prior.residualScale();
        if (model.free() && t > 1) {
            double variance = state.residualVariances[t];
            double fromPrior = prior.loadingPrecision(variance);
            double precision = fromPrior + squares / variance;
            state.loadings[t] = (fromPrior * model.scores()[t] + products / variance) / precision
                    + rng.normal() / Math.sqrt(precision);
            if (prior.scaledLoadings()) {
                double gap = state.loadings[t] - model.scores()[t];
                shape += 0.5;
                rate += gap * gap / (2 * prior.loadingVariance());
            }
        }
        Columns.addScaled(rests, state.loadings[t], slopes, 0, n);
        state.residualVariances[t] = (rate + Columns.dot(rests, rests, 0, n) / 2) / rng.gamma(shape);
    }

    private void rescale(boolean tuning) {
        double logScale = 0;
        double current = logTarget(0);
        for (int step = 0; step < RESCALINGS; step++) {
            double proposal = logScale + walk.propose(rng);
            double proposed = logTarget(proposal);
            if (walk.accepts(proposed - current, tuning, rng)) {
                logScale = proposal;
                current = proposed;
            }
        }
        double k = FastMath.exp(logScale);
        Matrices.scale(state.eta[1], k, state.rows());
        Matrices.scale(state.coefficients[1], k, state.z.length);
        state.precision[1][0] /= k;
        state.precision[1][1] /= k * k;
        state.dropout[3] /= k;
        for (int t = 2; t < attended.length; t++) {
            state.loadings[t] /= k;
        }
    }

    /** The posterior with the slope, its coefficients and its SD times k, and f_3 and the loadings over k. */
    private double logTarget(double logScale) {
        double k = FastMath.exp(logScale);
        double[][] o = state.precision;
        double squares = k * (k * secondSquares - 2 * secondProducts) / state.residualVariances[1]
                + state.scales[1] * o[1][1] / (k * k);
        double power = state.z.length - prior.covarianceDf();
        for (int t = 2; t < attended.length; t++, power--) {
            squares += square(state.loadings[t] / k - model.scores()[t])
                    * prior.loadingPrecision(state.residualVariances[t]);
        }
        for (int term = 0; term < state.z.length; term++) {
            double gap = k * state.coefficients[1][term] - prior.coefficientMeans()[1][term];
            squares += gap * gap * prior.coefficientPrecisions()[1][term];
            if (term > 0 && prior.effectPrecision() > 0) {
                double other = state.coefficients[0][term] - prior.coefficientMeans()[0][term];
                squares += prior.effectPrecision() * gap / k * (2 * o[1][0] * other + o[1][1] * gap / k);
                power--;
            }
        }
        if (model.dropoutTerms() == 4) {
            squares += square(state.dropout[3] / k - prior.dropoutMeans()[3]) * prior.dropoutPrecisions()[3];
            power--;
        }
        return power * logScale - squares / 2;
    }

    private static double square(double x) {
        return x * x;
    }
}
