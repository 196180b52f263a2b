package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.CONSTANT;
import static dev.lacuna.engine.family.growth.GrowthIndex.FACTORS;
import static dev.lacuna.engine.family.growth.GrowthIndex.INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_CONSTANT;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_OUTCOME;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_SLOPE;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_TERMS;
import static dev.lacuna.engine.family.growth.GrowthIndex.SLOPE;
import static dev.lacuna.engine.family.growth.GrowthIndex.phiOf;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.PolyaGamma;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * Draws the coefficients phi of the hazard (1.6) of Tanaka and Kanazawa. Each visit that a subject attended, but the
 * last of the trial, is one chance to leave, as in their (1.8) and (1.9). It has w = (1, y_ti, eta_0i, eta_1i), and
 * kappa = 1/2 if the subject left and -1/2 if not. With sums over all chances:
 *
 * <pre>
 * omega | phi, eta ~ PG(1, phi'w), for each chance
 * phi | omega, eta ~ normal, with precision  inverse(V) + sum of omega w w'
 *                    and precision times mean  inverse(V) phi^0 + sum of kappa w
 * </pre>
 *
 * This is the augmentation of Polson, Scott and Windle (2013), in place of the random walk of MCMC 10 to 12, whose sum
 * runs one visit too far for completers. Given omega the hazard is normal in eta too, which {@link FactorEvidence}
 * uses.
 */
final class DropoutStep {
    /** By row: the sum of omega over the subject's chances. */
    final double[] omegas;

    /** By row: the sum of kappa - omega (phi_0 + phi_1 y). */
    final double[] pulls;

    private final GrowthState state;
    private final GrowthPrior prior;
    private final Rng rng;

    /** How many of phi's entries are estimated, from the first. */
    private final int terms;

    /** By row: the sum of kappa. */
    private final double[] kappas;

    /** By row: the sum of omega y. */
    private final double[] omegaOutcomes;

    /** Over all chances: the sum of kappa y. */
    private final double kappaOutcome;

    /** Over all chances: the sum of omega y^2. */
    private double omegaSquaredOutcome;

    /** Work space, by row: the sum of omega, times one factor. */
    private final double[] omegaFactor;

    /** phi's precision, as a lower triangle by entry and entry. */
    private final double[][] precision = Matrices.triangle(PHI_TERMS);

    /** That precision times phi's mean, by entry. */
    private final double[] shift = new double[PHI_TERMS];

    private final Cholesky cholesky = new Cholesky(PHI_TERMS);

    DropoutStep(LatentGrowth model, GrowthState state, Rng rng) {
        this.state = state;
        this.rng = rng;
        prior = model.prior();
        terms = model.dropoutTerms();
        omegas = new double[state.rows()];
        pulls = new double[state.rows()];
        kappas = new double[state.rows()];
        omegaOutcomes = new double[state.rows()];
        omegaFactor = new double[state.rows()];
        double sum = 0;
        for (int t = 0; t < model.visits() - 1; t++) {
            for (int r = 0; r < state.order.count(t); r++) {
                boolean stays = r < state.order.count(t + 1);
                double kappa = state.seen[t][r] * (stays ? -0.5 : 0.5);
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
        drawOmegas();
        sumOverChances();
        for (int k = 0; k < terms; k++) {
            precision[k][k] += prior.dropoutPrecisions()[k];
            shift[k] += prior.dropoutPrecisions()[k] * prior.dropoutMeans()[k];
        }
        if (!cholesky.factor(precision, terms)) {
            throw GrowthChain.degenerate();
        }
        double[] phi = state.dropout;
        System.arraycopy(shift, 0, phi, 0, terms);
        cholesky.draw(phi, terms, rng);
        for (int r = 0; r < pulls.length; r++) {
            pulls[r] = kappas[r] - phi[PHI_CONSTANT] * omegas[r] - phi[PHI_OUTCOME] * omegaOutcomes[r];
        }
    }

    /**
     * Keeps only the sums of omega, omega y and omega y^2, since the rest of w is the same for all a subject's chances.
     */
    private void drawOmegas() {
        double[] phi = state.dropout;
        Arrays.fill(omegas, 0);
        Arrays.fill(omegaOutcomes, 0);
        double squares = 0;
        for (int t = 0; t < state.y.length - 1; t++) {
            double[] y = state.y[t];
            for (int r = 0; r < state.order.count(t); r++) {
                if (state.seen[t][r] > 0) {
                    double logit = phi[PHI_CONSTANT]
                            + phi[PHI_OUTCOME] * y[r]
                            + phi[PHI_INTERCEPT] * state.eta[INTERCEPT][r]
                            + phi[PHI_SLOPE] * state.eta[SLOPE][r];
                    double omega = PolyaGamma.sample(logit, rng);
                    omegas[r] += omega;
                    omegaOutcomes[r] += omega * y[r];
                    squares += omega * y[r] * y[r];
                }
            }
        }
        omegaSquaredOutcome = squares;
    }

    /** Sets the precision to the sum of omega w w', and the shift to the sum of kappa w. */
    private void sumOverChances() {
        int n = state.rows();
        double[] ones = state.z[CONSTANT];
        precision[PHI_CONSTANT][PHI_CONSTANT] = Columns.dot(omegas, ones, 0, n);
        precision[PHI_OUTCOME][PHI_CONSTANT] = Columns.dot(omegaOutcomes, ones, 0, n);
        precision[PHI_OUTCOME][PHI_OUTCOME] = omegaSquaredOutcome;
        shift[PHI_CONSTANT] = Columns.dot(kappas, ones, 0, n);
        shift[PHI_OUTCOME] = kappaOutcome;
        if (terms < PHI_TERMS) {
            return;
        }
        for (int factor = 0; factor < FACTORS; factor++) {
            double[] eta = state.eta[factor];
            double[] row = precision[phiOf(factor)];
            row[PHI_CONSTANT] = Columns.dot(omegas, eta, 0, n);
            row[PHI_OUTCOME] = Columns.dot(omegaOutcomes, eta, 0, n);
            Columns.multiply(omegas, eta, omegaFactor, 0, n);
            for (int other = 0; other <= factor; other++) {
                row[phiOf(other)] = Columns.dot(omegaFactor, state.eta[other], 0, n);
            }
            shift[phiOf(factor)] = Columns.dot(kappas, eta, 0, n);
        }
    }
}
