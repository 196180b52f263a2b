package dev.lacuna.engine.plan;

import java.util.List;

/**
 * The imputation model.
 *
 * @param covariates those with their own effect at each visit, besides the intercept and the arm
 */
public record ModelSpec(Family family, List<String> covariates, Prior prior) {

    public ModelSpec {
        covariates = List.copyOf(covariates);
    }

    /** The distribution of the outcome. */
    public enum Family {
        NORMAL
    }
}
