package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.SLOPE;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import org.jspecify.annotations.Nullable;

/**
 * The latent growth sampler. Each class states its conditional, and how that differs from Tanaka and Kanazawa's.
 *
 * <pre>
 * draws                in                     in place of their
 * omega and phi        DropoutStep            MCMC 10 to 12
 * B                    FactorMeanStep         MCMC 7 and 8
 * eta                  FactorStep             MCMC 1 to 3
 * Psi                  FactorCovarianceStep   MCMC 9
 * lambda_t and psi_t   MeasurementStep        MCMC 5 and 6
 * the slope's scale    RescalingStep          nothing
 * </pre>
 *
 * The order matters: B is drawn with eta integrated out, so eta must follow it. Missing outcomes enter nothing, so they
 * are integrated out throughout, and their MCMC 4 is left to imputation.
 */
final class GrowthChain implements Chain {
    /** The Polya-Gamma draws cost most, and the variances mix worst, so the cheap steps run twice for each. */
    private static final int SWEEPS = 2;

    final GrowthState state;
    private final LatentGrowth model;
    private final DropoutStep dropout;
    private final FactorEvidence evidence;
    private final FactorMeanStep factorMeans;
    private final FactorStep factors;
    private final FactorCovarianceStep factorCovariance;
    private final MeasurementStep measurement;
    private final @Nullable RescalingStep rescaling;
    private final GrowthParameters reported;
    private final GrowthDraw draw;

    /** By incomplete subject: their row. */
    private final int[] incompleteRows;

    GrowthChain(LatentGrowth model, Rng rng) {
        this.model = model;
        state = new GrowthState(model, rng);
        dropout = new DropoutStep(model, state, rng);
        evidence = new FactorEvidence(state, dropout);
        factorMeans = new FactorMeanStep(model.prior(), state, evidence, rng);
        factors = new FactorStep(state, evidence, rng);
        factorCovariance = new FactorCovarianceStep(model.prior(), state, factors.disturbances, rng);
        measurement = new MeasurementStep(model, state, rng);
        rescaling = model.free() ? new RescalingStep(model, state, measurement, rng) : null;
        reported = new GrowthParameters(model, state);
        draw = new GrowthDraw(model);
        incompleteRows = state.order.rowsOf(model.trial().grid().incomplete());
    }

    static FitException degenerate() {
        return new FitException("The chain reached a singular covariance of the growth factors or their coefficients."
                + " Try model.loadings: linear, or fewer covariates.");
    }

    @Override
    public void step(boolean tuning) {
        dropout.update();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            evidence.update();
            factorMeans.update();
            factors.update();
            factorCovariance.update();
            measurement.update();
            if (rescaling != null) {
                rescaling.update(tuning);
            }
        }
    }

    @Override
    public void parameters(double[] into) {
        reported.write(into);
    }

    @Override
    public void draw(double[] into) {
        for (int t = 0; t < model.visits(); t++) {
            draw.setVisit(t, state.loadings[t], state.residualVariances[t]);
        }
        for (int i = 0; i < incompleteRows.length; i++) {
            int r = incompleteRows[i];
            draw.setFactors(i, model.prior().centre() + state.eta[INTERCEPT][r], state.eta[SLOPE][r]);
        }
        draw.write(into);
    }
}
