package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Builds a plan. Each method is named for its key in a plan file, and {@link #set} states any other. */
public final class PlanBuilder {
    private Settings settings;

    PlanBuilder(Settings settings) {
        this.settings = settings;
    }

    public <T> PlanBuilder set(Key<T> key, T value) {
        settings = settings.with(key, value);
        return this;
    }

    public PlanBuilder unset(Key<?> key) {
        settings = settings.only(other -> !other.equals(key));
        return this;
    }

    public PlanBuilder family(ModelSpec.Family value) {
        return set(ModelKeys.FAMILY, Spelling.of(value));
    }

    public PlanBuilder covariates(List<String> value) {
        return set(ModelKeys.COVARIATES, List.copyOf(value));
    }

    public PlanBuilder commonCovariates(List<String> value) {
        return set(ModelKeys.COMMON_COVARIATES, List.copyOf(value));
    }

    public PlanBuilder method(Inference.Method value) {
        return set(InferenceKeys.METHOD, Spelling.of(value));
    }

    public PlanBuilder imputations(int count) {
        return set(InferenceKeys.IMPUTATIONS, new Imputations.Count(count));
    }

    public PlanBuilder seed(long value) {
        return set(InferenceKeys.SEED, value);
    }

    public PlanBuilder alpha(double value) {
        return set(AnalysisKeys.ALPHA, value);
    }

    /** Adds a scenario. A plan given none has one, named MAR. */
    public PlanBuilder scenario(Scenario scenario) {
        var scenarios = new ArrayList<>(settings.find(PlanKeys.SCENARIOS).orElse(List.of()));
        scenarios.add(scenario);
        return set(PlanKeys.SCENARIOS, List.copyOf(scenarios));
    }

    public Plan build() {
        return new Plan(settings);
    }
}
