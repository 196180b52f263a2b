package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.CONSTANT;
import static dev.lacuna.engine.family.growth.GrowthIndex.FIRST_COVARIATE;
import static dev.lacuna.engine.family.growth.GrowthIndex.INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_SLOPE;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_TERMS;
import static dev.lacuna.engine.family.growth.GrowthIndex.SLOPE;
import static dev.lacuna.engine.family.growth.GrowthIndex.UNIT_VISIT;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.random.Rng;
import org.apache.commons.math3.util.FastMath;

/**
 * Rescales the slope against the free loadings. Only the second visit fixes that scale, so Gibbs steps alone would
 * crawl along it. The step is ours, not Tanaka and Kanazawa's.
 *
 * <p>It multiplies every eta_1i, B's slope row and the slope's SD by k, and divides phi_3 and the free loadings by k.
 * That changes only the second visit's likelihood and the priors. Metropolis steps in log k have the target
 *
 * <pre>
 * k^power exp(-squares(k) / 2)
 * </pre>
 */
final class RescalingStep {
    private static final int PROPOSALS = 5;

    private final LatentGrowth model;
    private final GrowthState state;
    private final GrowthPrior prior;
    private final MeasurementStep measurement;
    private final Rng rng;
    private final RandomWalk walk = new RandomWalk(0.1);
    private final double power;

    RescalingStep(LatentGrowth model, GrowthState state, MeasurementStep measurement, Rng rng) {
        this.model = model;
        this.state = state;
        this.measurement = measurement;
        this.rng = rng;
        prior = model.prior();
        power = powerOf(model, state.z.length);
    }

    /**
     * The Jacobian has k^n for the slopes, which their normal densities cancel, and k^q for B. It has k^3 for Psi,
     * whose prior has k^-(rho_0 + 3). There is 1 / k for each free loading, for phi_3, and for each covariate under
     * (2.8).
     */
    private static double powerOf(LatentGrowth model, int q) {
        int freeLoadings = model.visits() - (UNIT_VISIT + 1);
        int covariates = model.prior().effectPrecision() > 0 ? q - FIRST_COVARIATE : 0;
        int divisions = freeLoadings + covariates + (model.dropoutTerms() == PHI_TERMS ? 1 : 0);
        double power = q - model.prior().covarianceDf();
        // One subtraction could round a fractional rho_0 another way, and so change a seed's results.
        for (int division = 0; division < divisions; division++) {
            power--;
        }
        return power;
    }

    /** It must follow {@link MeasurementStep#update}, whose sums it reads. */
    void update(boolean tuning) {
        double logScale = 0;
        double current = logTarget(logScale);
        for (int step = 0; step < PROPOSALS; step++) {
            double proposal = logScale + walk.propose(rng);
            double proposed = logTarget(proposal);
            if (walk.accepts(proposed - current, tuning, rng)) {
                logScale = proposal;
                current = proposed;
            }
        }
        rescale(FastMath.exp(logScale));
    }

    private void rescale(double k) {
        Matrices.scale(state.eta[SLOPE], k, state.rows());
        Matrices.scale(state.coefficients[SLOPE], k, state.z.length);
        state.precision[SLOPE][INTERCEPT] /= k;
        state.precision[SLOPE][SLOPE] /= k * k;
        state.dropout[PHI_SLOPE] /= k;
        for (int t = UNIT_VISIT + 1; t < model.visits(); t++) {
            state.loadings[t] /= k;
        }
    }

    private double logTarget(double logScale) {
        return power * logScale - squares(FastMath.exp(logScale)) / 2;
    }

    /** -2 times the exponents of the rescaled posterior, less what does not depend on k. */
    private double squares(double k) {
        double crossPrecision = state.precision[SLOPE][INTERCEPT];
        double slopePrecision = state.precision[SLOPE][SLOPE];

        // The second visit: the sum of (y_ti - eta_0i - k eta_1i)^2 / psi_t.
        double sum = k
                * (k * measurement.slopeSquares[UNIT_VISIT] - 2 * measurement.slopeProducts[UNIT_VISIT])
                / state.residualVariances[UNIT_VISIT];

        // Psi's prior: trace(S_0 O).
        sum += state.scales[SLOPE] * slopePrecision / (k * k);

        // The loadings' priors.
        for (int t = UNIT_VISIT + 1; t < model.visits(); t++) {
            sum += square(state.loadings[t] / k - model.scores()[t])
                    * prior.loadingPrecision(state.residualVariances[t]);
        }

        // B's prior: its independent normals, and under (2.8) c g'O g, with g a column of Gamma - Gamma_0.
        for (int term = 0; term < state.z.length; term++) {
            double ofSlope = k * state.coefficients[SLOPE][term] - prior.coefficientMeans()[SLOPE][term];
            sum += square(ofSlope) * prior.coefficientPrecisions()[SLOPE][term];
            if (term != CONSTANT && prior.effectPrecision() > 0) {
                double ofIntercept = state.coefficients[INTERCEPT][term] - prior.coefficientMeans()[INTERCEPT][term];
                sum += prior.effectPrecision()
                        * ofSlope
                        / k
                        * (2 * crossPrecision * ofIntercept + slopePrecision * ofSlope / k);
            }
        }

        // phi_3's prior.
        if (model.dropoutTerms() == PHI_TERMS) {
            sum += square(state.dropout[PHI_SLOPE] / k - prior.dropoutMeans()[PHI_SLOPE])
                    * prior.dropoutPrecisions()[PHI_SLOPE];
        }
        return sum;
    }

    private static double square(double x) {
        return x * x;
    }
}
