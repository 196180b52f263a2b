package dev.lacuna.engine.family;

import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.results.HypothesisTest;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Residual;
import dev.lacuna.engine.results.Trace;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Arms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a fit shows before any imputation.
 *
 * @param estimates of a method that needs no imputation
 */
public record Findings(
        List<Value> estimates,
        List<Parameter> parameters,
        List<HypothesisTest> tests,
        Quality quality,
        List<Warning> warnings,
        List<Trace> traces,
        List<Residual> residuals) {

    /** An estimate, but for its scenario. */
    public record Value(
            String visit,
            Estimate.Kind kind,
            String arm,
            @Nullable String versus,
            Pooled pooled,
            Estimate.Variance variance) {

        public static Value of(String visit, Contrast contrast, Arms arms, Pooled pooled, Estimate.Variance variance) {
            String versus = contrast.isOfOneArm() ? null : arms.levels().get(contrast.versus());
            return new Value(visit, contrast.kind(), arms.levels().get(contrast.arm()), versus, pooled, variance);
        }
    }

    /** The model's part of a {@link FitSummary}. */
    public record Quality(
            @Nullable Covariance covariance, double logLikelihood, double aic, double bic, double dic, double rmse) {}
}
