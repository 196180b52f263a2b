package dev.lacuna.engine.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of each completed data set.
 *
 * @param covariates by default, those of the model's that do not vary with time
 * @param response what makes a subject a responder
 * @param comparators crossover: simpler analyses to report beside the fit
 */
public record AnalysisSpec(
        @Nullable Kind model,
        @Nullable List<String> covariates,
        @Nullable Response response,
        LsMeans lsMeans,
        double alpha,
        Alternative alternative,
        List<Comparator> comparators) {

    /** The model fitted at each visit. */
    public enum Kind {
        ANCOVA,
        PROPORTION,
        LOGISTIC,
        PROPORTIONAL_ODDS
    }

    /** How an arm's mean weights the levels of factors. Numeric covariates are at their means. */
    public enum LsMeans {
        COUNTERFACTUAL,
        EQUAL,
        PROPORTIONAL
    }

    /** The alternative hypothesis about arm minus reference. */
    public enum Alternative {
        TWO_SIDED,
        LESS,
        GREATER
    }

    /** A simpler way to deal with a crossover trial's missing values. */
    public enum Comparator {
        COMPLETE_CASE,
        PREDICTIVE_MEAN_MATCHING
    }
}
