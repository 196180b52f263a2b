package dev.lacuna.validation.calibration;

import static dev.lacuna.engine.plan.SamplerKind.FDA;
import static dev.lacuna.engine.plan.SamplerKind.MDA;
import static dev.lacuna.engine.plan.SamplerKind.SEQUENTIAL;
import static dev.lacuna.validation.calibration.PriorMistake.COEFFICIENT_MEAN;
import static dev.lacuna.validation.calibration.PriorMistake.COVARIANCE_DF;
import static dev.lacuna.validation.calibration.PriorMistake.CUTPOINT_PRECISION;
import static dev.lacuna.validation.calibration.PriorMistake.RESIDUAL_DF;
import static dev.lacuna.validation.calibration.StepMistake.COPIED_VALUES;
import static dev.lacuna.validation.calibration.StepMistake.JACOBIAN_OF_CUTPOINTS;
import static dev.lacuna.validation.calibration.StepMistake.JACOBIAN_OF_NU;
import static dev.lacuna.validation.calibration.StepMistake.JACOBIAN_OF_VARIANCES;
import static dev.lacuna.validation.calibration.StepMistake.NARROW_COEFFICIENTS;

import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelSpec.Family;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.SamplerKind;
import java.util.List;

/**
 * A sampler to calibrate.
 *
 * @param thin enough iterations to leave the draws nearly independent
 */
record Target(
        String name, Generator generator, SamplerKind sampler, int thin, StepMistake inStep, PriorMistake inPrior) {
    private static final Regression ABOUT_ZERO = new Regression(0, false);
    private static final Regression WITH_MEAN = new Regression(0.2, false);
    private static final Regression VARYING = new Regression(0.2, true);

    static final List<Target> ALL = List.of(
            new Target("Normal, mda", continuous(Family.NORMAL, false), MDA, 10, NARROW_COEFFICIENTS, COVARIANCE_DF),
            new Target("Normal, fda", continuous(Family.NORMAL, false), FDA, 20, COPIED_VALUES, COVARIANCE_DF),
            new Target(
                    "Normal, time-varying",
                    new ContinuousGenerator(Family.NORMAL, false, VARYING),
                    MDA,
                    15,
                    NARROW_COEFFICIENTS,
                    COVARIANCE_DF),
            new Target("t", continuous(Family.T, true), MDA, 30, JACOBIAN_OF_NU, COEFFICIENT_MEAN),
            new Target(
                    "Skew-normal", continuous(Family.SKEW_NORMAL, false), MDA, 50, NARROW_COEFFICIENTS, COVARIANCE_DF),
            new Target("Skew-t", continuous(Family.SKEW_T, true), MDA, 50, JACOBIAN_OF_NU, COEFFICIENT_MEAN),
            new Target("Binary", new CategoricalGenerator(2, ABOUT_ZERO), MDA, 150, NARROW_COEFFICIENTS, COVARIANCE_DF),
            new Target(
                    "Binary, prior mean",
                    new CategoricalGenerator(2, WITH_MEAN),
                    MDA,
                    80,
                    NARROW_COEFFICIENTS,
                    COEFFICIENT_MEAN),
            new Target(
                    "Binary, time-varying",
                    new CategoricalGenerator(2, VARYING),
                    MDA,
                    80,
                    NARROW_COEFFICIENTS,
                    COEFFICIENT_MEAN),
            new Target(
                    "Ordinal",
                    new CategoricalGenerator(4, ABOUT_ZERO),
                    MDA,
                    80,
                    JACOBIAN_OF_CUTPOINTS,
                    CUTPOINT_PRECISION),
            new Target(
                    "Ordinal, sequential",
                    new CategoricalGenerator(4, ABOUT_ZERO),
                    SEQUENTIAL,
                    80,
                    JACOBIAN_OF_CUTPOINTS,
                    CUTPOINT_PRECISION),
            new Target("Latent growth", new GrowthGenerator(), MDA, 20, JACOBIAN_OF_VARIANCES, RESIDUAL_DF));

    /** Burn-in, in multiples of {@code thin}. */
    static final int BURN_IN = 10;

    private static Generator continuous(Family family, boolean halfT) {
        return new ContinuousGenerator(family, halfT, WITH_MEAN);
    }

    Plan plan() {
        return generator
                .plan()
                .set(InferenceKeys.SAMPLER, sampler)
                .set(Bayes.CHAINS, 1)
                .set(Bayes.BURN_IN, BURN_IN * thin)
                .set(Bayes.THIN, thin)
                .imputations(CalibrationTrial.DRAWS)
                .build();
    }
}
