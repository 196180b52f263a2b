package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.PolyaGamma;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * Draws the hazard's coefficients by Polya-Gamma augmentation. Each visit that a subject attended, but the last of the
 * trial, is one chance to leave. Afterwards it holds what those chances say about each subject's factors.
 */
final class DropoutStep {
    /** By row: the sum of omega, and the sum of kappa - omega (f_0 + f_1 y). */
    final double[] omegas;

    final double[] pulls;

    private final GrowthState state;
    private final GrowthPrior prior;
    private final int terms;
    private final Rng rng;
    private final double[] kappas;
    private final double[] omegaOutcomes;
    private final double kappaOutcome;
    private final double[][] precision = Matrices.triangle(4);
    private final double[] shift = new double[4];
    private final Cholesky factor = new Cholesky(4);

    DropoutStep(LatentGrowth model, GrowthState state, Rng rng) {
        this.state = state;
        this.rng = rng;
        prior = model.prior();
        terms = model.dropoutTerms();
        omegas = new double[state.rows()];
        pulls = new double[state.rows()];
        kappas = new double[state.rows()];
        omegaOutcomes = new double[state.rows()];
        double sum = 0;
        for (int t = 0; t < model.visits() - 1; t++) {
            for (int r = 0; r < state.order.count(t); r++) {
                double kappa = state.seen[t][r] * (r < state.order.count(t + 1) ? -0.5 : 0.5);
                kappas[r] += kappa;
                sum += kappa * state.y[t][r];
            }
        }
        kappaOutcome = sum;
    }

    void update() {
        if (terms == 0) {
            return;
        }
        sumProducts(drawOmegas());
        for (int k = 0; k < terms; k++) {
            precision[k][k] += prior.dropoutPrecisions()[k];
            shift[k] += prior.dropoutPrecisions()[k] * prior.dropoutMeans()[k];
        }
        if (!factor.factor(precision, terms)) {
            throw GrowthChain.degenerate();
        }
        factor.draw(shift, terms, rng);
        System.arraycopy(shift, 0, state.dropout, 0, terms);
        for (int r = 0; r < pulls.length; r++) {
            pulls[r] = kappas[r] - shift[0] * omegas[r] - shift[1] * omegaOutcomes[r];
        }
    }

    /** Returns the sum of omega y^2. */
    private double drawOmegas() {
        double[] f = state.dropout;
        Arrays.fill(omegas, 0);
        Arrays.fill(omegaOutcomes, 0);
        double squares = 0;
        for (int t = 0; t < state.y.length - 1; t++) {
            double[] y = state.y[t];
            for (int r = 0; r < state.order.count(t); r++) {
                if (state.seen[t][r] > 0) {
                    double omega = PolyaGamma.sample(
                            f[0] + f[1] * y[r] + f[2] * state.eta[0][r] + f[3] * state.eta[1][r], rng);
                    omegas[r] += omega;
                    omegaOutcomes[r] += omega * y[r];
                    squares += omega * y[r] * y[r];
                }
            }
        }
        return squares;
    }

    private void sumProducts(double squares) {
        int n = state.rows();
        double[] ones = state.z[0];
        precision[0][0] = Columns.dot(omegas, ones, 0, n);
        precision[1][0] = Columns.dot(omegaOutcomes, ones, 0, n);
        precision[1][1] = squares;
        shift[0] = Columns.dot(kappas, ones, 0, n);
        shift[1] = kappaOutcome;
        for (int f = 0; f < terms - 2; f++) {
            double[] eta = state.eta[f];
            precision[2 + f][0] = Columns.dot(omegas, eta, 0, n);
            precision[2 + f][1] = Columns.dot(omegaOutcomes, eta, 0, n);
            Columns.multiply(omegas, eta, pulls, 0, n);
            for (int g = 0; g <= f; g++) {
                precision[2 + f][2 + g] = Columns.dot(pulls, state.eta[g], 0, n);
            }
            shift[2 + f] = Columns.dot(kappas, eta, 0, n);
        }
    }
}
