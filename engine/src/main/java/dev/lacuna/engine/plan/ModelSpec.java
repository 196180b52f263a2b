package dev.lacuna.engine.plan;

import java.util.List;

/**
 * The imputation model.
 *
 * @param covariates those with their own effect at each visit, besides the intercept and the arm
 * @param commonCovariates those with one effect for all visits
 * @param covariance the structures to try, in order
 */
public record ModelSpec(
        Family family,
        List<String> covariates,
        List<String> commonCovariates,
        List<Covariance> covariance,
        boolean covarianceByArm,
        Prior prior) {

    public ModelSpec {
        covariates = List.copyOf(covariates);
        commonCovariates = List.copyOf(commonCovariates);
        covariance = List.copyOf(covariance);
    }

    /** The distribution of the outcome. */
    public enum Family {
        NORMAL
    }
}
