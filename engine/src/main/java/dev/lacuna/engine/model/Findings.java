package dev.lacuna.engine.model;

import dev.lacuna.engine.analyse.Estimand;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Trace;
import dev.lacuna.engine.results.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a fit shows before any imputation.
 *
 * @param estimates of a method that needs no imputation
 */
public record Findings(
        List<Direct> estimates,
        List<Parameter> parameters,
        Quality quality,
        List<Warning> warnings,
        List<Trace> traces) {

    /** An estimate straight from the model. */
    public record Direct(String visit, Estimand estimand, Pooled value, Estimate.Variance variance) {}

    /** The model's part of a {@link FitSummary}. */
    public record Quality(@Nullable Covariance covariance, double logLikelihood, double aic, double bic, double dic) {}
}
