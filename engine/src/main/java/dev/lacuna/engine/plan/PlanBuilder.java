package dev.lacuna.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a plan from its defaults. Each setter is named for its key in a plan file. */
public final class PlanBuilder {
    private ModelSpec.Family family = ModelSpec.Family.NORMAL;
    private List<String> covariates = List.of();
    private Prior prior = Prior.DEFAULT;
    private Inference.Method method = Inference.Method.BAYES;
    private @Nullable Integer imputations;
    private long seed = 1;
    private @Nullable Integer chains;
    private @Nullable Integer burnIn;
    private @Nullable Integer thin;
    private @Nullable Long iterations;
    private Inference.@Nullable Sampler sampler;
    private Inference.@Nullable Df df;
    private final List<Scenario> scenarios = new ArrayList<>();
    private AnalysisSpec.@Nullable Kind analysisModel;
    private @Nullable List<String> analysisCovariates;
    private double alpha = 0.05;
    private AnalysisSpec.Alternative alternative = AnalysisSpec.Alternative.TWO_SIDED;

    PlanBuilder() {}

    public PlanBuilder family(ModelSpec.Family value) {
        family = value;
        return this;
    }

    public PlanBuilder covariates(List<String> value) {
        covariates = List.copyOf(value);
        return this;
    }

    public PlanBuilder prior(Prior value) {
        prior = value;
        return this;
    }

    public PlanBuilder method(Inference.Method value) {
        method = value;
        return this;
    }

    public PlanBuilder imputations(int value) {
        imputations = value;
        return this;
    }

    public PlanBuilder seed(long value) {
        seed = value;
        return this;
    }

    public PlanBuilder chains(int value) {
        chains = value;
        return this;
    }

    public PlanBuilder burnIn(int value) {
        burnIn = value;
        return this;
    }

    public PlanBuilder thin(int value) {
        thin = value;
        return this;
    }

    public PlanBuilder iterations(long value) {
        iterations = value;
        return this;
    }

    public PlanBuilder sampler(Inference.Sampler value) {
        sampler = value;
        return this;
    }

    public PlanBuilder df(Inference.Df value) {
        df = value;
        return this;
    }

    public PlanBuilder analysisModel(AnalysisSpec.Kind value) {
        analysisModel = value;
        return this;
    }

    public PlanBuilder analysisCovariates(List<String> value) {
        analysisCovariates = List.copyOf(value);
        return this;
    }

    public PlanBuilder alpha(double value) {
        alpha = value;
        return this;
    }

    public PlanBuilder alternative(AnalysisSpec.Alternative value) {
        alternative = value;
        return this;
    }

    /** Adds a scenario. A plan given none has one, named MAR. */
    public PlanBuilder scenario(Scenario scenario) {
        scenarios.add(scenario);
        return this;
    }

    public Plan build() {
        return new Plan(
                new ModelSpec(family, covariates, prior),
                new Inference(method, imputations, seed, chains, burnIn, thin, iterations, sampler, df),
                scenarios.isEmpty() ? List.of(Scenario.of("MAR", Strategy.MAR)) : scenarios,
                new AnalysisSpec(analysisModel, analysisCovariates, alpha, alternative));
    }
}
