package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.FACTORS;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_TERMS;

import dev.lacuna.engine.family.sequential.MonotoneOrder;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.random.Rng;
import java.util.List;

/** The data column by column, and all that the chain holds. Those still in at a visit are the first rows. */
final class GrowthState {
    final MonotoneOrder order;

    /** By visit and row: the outcome less the prior's centre; 0 where it is missing. */
    final double[][] y;

    /** By visit and row: 1 where the outcome is observed, and otherwise 0. */
    final double[][] seen;

    /** z_i = (1, x_i), by term and row. */
    final double[][] z;

    /** The growth factors, by factor and row. */
    final double[][] eta;

    /** B = (mu, Gamma), by factor and term. */
    final double[][] coefficients;

    /** O = inverse(Psi), as a lower triangle by factor and factor. */
    final double[][] precision = Matrices.triangle(FACTORS);

    /** By factor: the diagonal of S_0, the scale of Psi's prior, as it stands. */
    final double[] scales = new double[FACTORS];

    /** lambda, by visit. */
    final double[] loadings;

    /** psi, by visit. */
    final double[] residualVariances;

    /** phi, by entry. Those that are not estimated stay 0. */
    final double[] dropout = new double[PHI_TERMS];

    /** Starts with flat curves through the first outcomes, linear loadings, and B and phi at 0. */
    GrowthState(LatentGrowth model, Rng rng) {
        OutcomeGrid outcome = model.trial().grid();
        GrowthPrior prior = model.prior();
        int n = model.trial().subjectCount();
        order = new MonotoneOrder(outcome.held(false), 0, model.visits(), List.of());
        int[] subjects = order.subjects();
        y = new double[model.visits()][n];
        seen = new double[model.visits()][n];
        for (int r = 0; r < n; r++) {
            for (int t = 0; t < model.visits(); t++) {
                if (outcome.isObserved(subjects[r], t)) {
                    y[t][r] = outcome.values()[subjects[r]][t] - prior.centre();
                    seen[t][r] = 1;
                }
            }
        }
        z = model.design().columns(subjects, 0);
        if (!prior.centred()) {
            for (int term = 0; term < z.length; term++) {
                Matrices.shift(z[term], model.design().centres()[term], n);
            }
        }
        eta = new double[][] {y[0].clone(), new double[n]};
        coefficients = new double[FACTORS][z.length];
        loadings = model.scores().clone();
        residualVariances = new double[model.visits()];
        startVariances(prior, rng);
    }

    /**
     * Each starts within half of a guess, so that chains differ. Under the default prior, the guess at psi_t is half
     * the variance of the changes between visits, and that at a factor's SD is its unit: its half-t's scale over 2.5.
     */
    private void startVariances(GrowthPrior prior, Rng rng) {
        for (int t = 0; t < residualVariances.length; t++) {
            residualVariances[t] = 4 * prior.residualScale() / prior.residualShape() * (0.5 + rng.uniform());
        }
        for (int factor = 0; factor < FACTORS; factor++) {
            double scale = prior.covarianceScales()[factor];
            double guess = prior.halfT() ? 2.5 * 2.5 / (scale * scale) : prior.covarianceDf() / scale;
            precision[factor][factor] = guess * (0.5 + rng.uniform());
            scales[factor] = scale;
        }
    }

    int rows() {
        return order.subjects().length;
    }

    /** An entry of O, on either side of its diagonal. */
    double factorPrecision(int factor, int other) {
        return precision[Math.max(factor, other)][Math.min(factor, other)];
    }
}
