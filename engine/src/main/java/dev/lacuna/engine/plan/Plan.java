package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Settings;
import java.util.List;

/**
 * The missing-data section of a statistical analysis plan: the keys that it states. {@code Study.plan()} is one that
 * states every key which was used.
 */
public record Plan(Settings settings) {
    /** A builder that starts from every default. */
    public static PlanBuilder builder() {
        return new PlanBuilder(Settings.NONE);
    }

    /** A builder that starts from this plan. */
    public PlanBuilder toBuilder() {
        return new PlanBuilder(settings);
    }

    public List<Scenario> scenarios() {
        return settings.get(PlanKeys.SCENARIOS);
    }

    public List<Tipping> tippingPoints() {
        return settings.get(PlanKeys.TIPPING_POINTS);
    }

    public Significance significance() {
        return new Significance(
                settings.get(AnalysisKeys.ALPHA),
                settings.get(AnalysisKeys.ALTERNATIVE),
                settings.find(AnalysisKeys.MARGIN));
    }

    /** Every column that some component needs for each subject. */
    public List<String> covariateNames() {
        return settings.covariates();
    }
}
