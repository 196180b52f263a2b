package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.family.sequential.MonotoneOrder;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import java.util.List;

/** The data column by column, and all that the chain holds.  */
final class GrowthState {
    final MonotoneOrder order;

    /** By visit and row: the centred outcome, and 1; both 0 in a gap. */
    final double[][] y;

    final double[][] seen;

    /** By term and row. */
    final double[][] z;

    /** By factor and row. */
    final double[][] eta;

    /** B, by factor and term. */
    final double[][] coefficients;

    /** The lower triangle of inverse(Psi). */
    final double[][] precision = Matrices.triangle(2);

    /** The diagonal of the scale of Psi's prior, as it stands. */
    final double[] scales = new double[2];

    final double[] loadings;
    final double[] residualVariances;
    final double[] dropout = new double[4];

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
        for (int k = 0; !prior.centred() && k < z.length; k++) {
            Matrices.shift(z[k], model.design().centres()[k], n);
        }
        eta = new double[][] {y[0].clone(), new double[n]};
        coefficients = new double[2][z.length];
        loadings = model.scores().clone();
        residualVariances = new double[model.visits()];
        Arrays.setAll(
                residualVariances, t -> 4 * prior.residualScale() / prior.residualShape() * (0.5 + rng.uniform()));
        for (int f = 0; f < 2; f++) {
            double scale = prior.covarianceScales()[f];
            precision[f][f] =
                    (prior.halfT() ? 6.25 / (scale * scale) : prior.covarianceDf() / scale) * (0.5 + rng.uniform());
            scales[f] = scale;
        }
    }

    int rows() {
        return order.subjects().length;
    }
}
