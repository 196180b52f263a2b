package dev.lacuna.engine.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of each completed data set.
 *
 * @param covariates by default, all of the model's
 */
public record AnalysisSpec(
        @Nullable Kind model, @Nullable List<String> covariates, double alpha, Alternative alternative) {

    /** The model fitted at each visit. */
    public enum Kind {
        ANCOVA
    }

    /** The alternative hypothesis about arm minus reference. */
    public enum Alternative {
        TWO_SIDED,
        LESS,
        GREATER
    }
}
