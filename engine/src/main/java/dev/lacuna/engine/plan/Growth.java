package dev.lacuna.engine.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of the latent growth family.
 *
 * @param times of the visits; by default the numbers in their labels
 * @param prior by default, one that follows the data's units
 */
public record Growth(
        @Nullable Loadings loadings,
        @Nullable Dropout dropout,
        @Nullable List<Double> times,
        @Nullable StatedPrior prior) {

    public static final Growth DEFAULT = new Growth(null, null, null, null);

    /** The slope factor's loadings after the second visit. */
    public enum Loadings {
        FREE,
        LINEAR
    }

    /** What the hazard of leaving depends on. */
    public enum Dropout {
        /** The previous outcome and both factors. */
        INFORMATIVE,
        /** The previous outcome alone. */
        IGNORABLE,
        /** There is no model for it. */
        NONE
    }

    /**
     * The prior of Tanaka and Kanazawa, on the raw scale.
     *
     * @param loadingVariance of a free loading about its time score, over that visit's residual variance
     * @param residualShape with {@code residualScale}, each residual variance's inverse gamma
     * @param factorMean with {@code factorVariance}, the normal of the two factors' intercepts
     * @param effectMean of each covariate's effect on each factor
     * @param effectVariance a covariate's two effects have this multiple of the factors' covariance
     * @param covarianceDf with {@code covarianceScale} times the identity, the factors' inverse-Wishart
     * @param dropoutMean with {@code dropoutVariance}, the normal of the hazard's four coefficients
     */
    public record StatedPrior(
            double loadingVariance,
            double residualShape,
            double residualScale,
            List<Double> factorMean,
            double factorVariance,
            double effectMean,
            double effectVariance,
            double covarianceDf,
            double covarianceScale,
            List<Double> dropoutMean,
            double dropoutVariance) {

        /** The values of their simulation study. */
        public static final StatedPrior PAPER = new StatedPrior(
                0.25, 10, 8, List.of(0.0, 0.0), 0.01, 1, 0.25, 8, 5, List.of(-0.5, 0.25, 0.25, 0.25), 0.25);
    }
}
