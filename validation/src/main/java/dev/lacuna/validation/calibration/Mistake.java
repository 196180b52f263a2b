package dev.lacuna.validation.calibration;

import dev.lacuna.engine.plan.Growth;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Prior;
import dev.lacuna.io.text.NumberText;
import java.util.Objects;

/**
 * An error that a sampler could have. It is planted by stating another prior than the one that made the data, which
 * changes the same draw as the error would, and needs no hook in the sampler.
 */
enum Mistake {
    COVARIANCE_DF(2, "the Wishart draw has %s df too many"),
    COEFFICIENT_MEAN(0.2, "the coefficients' prior mean is %s too high"),
    CUTPOINT_PRECISION(1, "the cut-points' prior precision is %s too high"),
    RESIDUAL_DF(2, "each residual variance's chi-square draw has %s df too many");

    private final double size;
    private final String words;

    Mistake(double size, String words) {
        this.size = size;
        this.words = words;
    }

    String describe(int times) {
        return words.replace("%s", NumberText.plain(Math.round(size * times * 10) / 10.0));
    }

    Plan plant(Plan plan, int times) {
        double error = size * times;
        Prior prior = plan.model().prior();
        Growth.StatedPrior g = GrowthGenerator.PRIOR;
        return switch (this) {
            case COVARIANCE_DF -> with(plan, Prior.of(Objects.requireNonNull(prior.df()) + error, null, null, null));
            case COEFFICIENT_MEAN ->
                with(plan, Prior.of(null, null, null, new Prior.Values.Scalar(mean(prior) + error)));
            case CUTPOINT_PRECISION ->
                with(
                        plan,
                        new Prior(
                                null,
                                null,
                                null,
                                null,
                                1 / (1 / Objects.requireNonNull(prior.cutpointVariance()) + error),
                                null));
            case RESIDUAL_DF ->
                plan.toBuilder()
                        .growth(GrowthGenerator.growth(new Growth.StatedPrior(
                                g.loadingVariance(),
                                g.residualShape() + error / 2,
                                g.residualScale(),
                                g.factorMean(),
                                g.factorVariance(),
                                g.effectMean(),
                                g.effectVariance(),
                                g.covarianceDf(),
                                g.covarianceScale(),
                                g.dropoutMean(),
                                g.dropoutVariance())))
                        .build();
        };
    }

    private static double mean(Prior prior) {
        return ((Prior.Values.Scalar) Objects.requireNonNull(prior.mean())).value();
    }

    private static Plan with(Plan plan, Prior changes) {
        return plan.toBuilder().prior(changes.or(plan.model().prior())).build();
    }
}
