package dev.lacuna.engine.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;

/**
 * The missing-data section of a statistical analysis plan. A null component means "the default", which may depend
 * on the trial; {@code Study.plan()} has none left.
 */
public record Plan(ModelSpec model, Inference inference, List<Scenario> scenarios, AnalysisSpec analysis) {

    public Plan {
        scenarios = List.copyOf(scenarios);
    }

    /** A builder that starts from every default. */
    public static PlanBuilder builder() {
        return new PlanBuilder();
    }

    /** Every column that the model or the analysis uses as a covariate. */
    public List<String> covariateNames() {
        var names = new LinkedHashSet<>(model.covariates());
        names.addAll(Objects.requireNonNullElse(analysis.covariates(), List.of()));
        return List.copyOf(names);
    }
}
