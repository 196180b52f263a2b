package dev.lacuna.engine.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;

/**
 * The missing-data section of a statistical analysis plan. A null component means "the default", which may depend
 * on the trial. In {@code Study.plan()} null is left only where a setting does not apply.
 */
public record Plan(
        ModelSpec model,
        Inference inference,
        List<Scenario> scenarios,
        AnalysisSpec analysis,
        List<Tipping> tippingPoints) {

    public Plan {
        scenarios = List.copyOf(scenarios);
        tippingPoints = List.copyOf(tippingPoints);
    }

    /** A builder that starts from every default. */
    public static PlanBuilder builder() {
        return new PlanBuilder();
    }

    /** A builder that starts from this plan. */
    public PlanBuilder toBuilder() {
        return new PlanBuilder(this);
    }

    /** Every column that the model or the analysis needs for each subject. */
    public List<String> covariateNames() {
        var names = new LinkedHashSet<>(model.covariates());
        names.addAll(model.commonCovariates());
        names.addAll(Objects.requireNonNullElse(analysis.covariates(), List.of()));
        if (analysis.response() != null && analysis.response().percent() != null) {
            names.add(analysis.response().percent().baseline());
        }
        return List.copyOf(names);
    }
}
