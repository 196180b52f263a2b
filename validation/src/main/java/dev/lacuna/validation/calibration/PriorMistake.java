package dev.lacuna.validation.calibration;

import dev.lacuna.engine.family.growth.StatedGrowthPrior;
import dev.lacuna.engine.family.probit.ProbitKeys;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.io.text.NumberText;

/**
 * An error in how a sampler uses its prior. It is planted by stating another prior than the one that made the data,
 * which changes the same draw as the error would.
 */
enum PriorMistake implements Mistake {
    COVARIANCE_DF(2, "the Wishart draw has %s df too many"),
    COEFFICIENT_MEAN(0.2, "the coefficients' prior mean is %s too high"),
    CUTPOINT_PRECISION(1, "the cut-points' prior precision is %s too high"),
    RESIDUAL_DF(2, "each residual variance's chi-square draw has %s df too many");

    private final double size;
    private final String words;

    PriorMistake(double size, String words) {
        this.size = size;
        this.words = words;
    }

    @Override
    public String describe(int times) {
        return words.replace("%s", NumberText.plain(Math.round(size * times * 10) / 10.0));
    }

    @Override
    public TestedSampler plant(Plan plan, int times) {
        double error = size * times;
        Settings stated = plan.settings();
        PlanBuilder planted = switch (this) {
            case COVARIANCE_DF -> plan.toBuilder().set(WishartPrior.DF, stated.get(WishartPrior.DF) + error);
            case COEFFICIENT_MEAN ->
                plan.toBuilder()
                        .set(
                                WishartPrior.MEAN,
                                new PriorMatrix.Scalar(
                                        ((PriorMatrix.Scalar) stated.get(WishartPrior.MEAN)).value() + error));
            case CUTPOINT_PRECISION ->
                plan.toBuilder()
                        .set(ProbitKeys.CUTPOINT_VARIANCE, 1 / (1 / stated.get(ProbitKeys.CUTPOINT_VARIANCE) + error));
            case RESIDUAL_DF ->
                plan.toBuilder()
                        .set(StatedGrowthPrior.KEY, withMoreResidualDf(stated.get(StatedGrowthPrior.KEY), error));
        };
        return TestedSampler.of(planted.build());
    }

    private static StatedGrowthPrior withMoreResidualDf(StatedGrowthPrior g, double df) {
        return new StatedGrowthPrior(
                g.loadingVariance(),
                g.residualShape() + df / 2,
                g.residualScale(),
                g.factorMean(),
                g.factorVariance(),
                g.effectMean(),
                g.effectVariance(),
                g.covarianceDf(),
                g.covarianceScale(),
                g.dropoutMean(),
                g.dropoutVariance());
    }
}
