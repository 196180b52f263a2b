package dev.lacuna.engine.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The imputation model.
 *
 * @param covariates those with their own effect at each visit, besides the intercept and the arm
 * @param commonCovariates those with one effect for all visits
 * @param covariance the structures to try, in order
 * @param response binary: the values that are a response
 * @param categories ordinal: the levels in order, each category merging one or more
 */
public record ModelSpec(
        Family family,
        List<String> covariates,
        List<String> commonCovariates,
        List<Covariance> covariance,
        boolean covarianceByArm,
        Prior prior,
        @Nullable Response response,
        @Nullable List<List<String>> categories,
        Growth growth,
        Transform transform) {

    public ModelSpec {
        covariates = List.copyOf(covariates);
        commonCovariates = List.copyOf(commonCovariates);
        covariance = List.copyOf(covariance);
    }

    /** The distribution of the outcome. */
    public enum Family {
        NORMAL,
        T,
        SKEW_NORMAL,
        SKEW_T,
        BINARY,
        ORDINAL,
        LATENT_GROWTH,
        CROSSOVER;

        /** Whether the outcome is a category, which may be text. */
        public boolean isCategorical() {
            return this == BINARY || this == ORDINAL;
        }
    }

    /** What is done to a continuous outcome first. Estimates and deltas are then on that scale. */
    public enum Transform {
        NONE,
        LOG
    }
}
