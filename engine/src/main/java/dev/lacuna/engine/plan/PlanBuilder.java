package dev.lacuna.engine.plan;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a plan. Each setter is named for its key in a plan file. */
public final class PlanBuilder {
    private ModelSpec.Family family = ModelSpec.Family.NORMAL;
    private List<String> covariates = List.of();
    private List<String> commonCovariates = List.of();
    private List<Covariance> covariance = List.of(Covariance.US);
    private boolean covarianceByArm;
    private Prior prior = Prior.DEFAULT;
    private @Nullable Response response;
    private @Nullable List<List<String>> categories;
    private Growth growth = Growth.DEFAULT;
    private ModelSpec.Transform transform = ModelSpec.Transform.NONE;
    private List<AnalysisSpec.Comparator> comparators = List.of();
    private Inference.@Nullable Method method;
    private @Nullable Imputations imputations;
    private long seed = Inference.DEFAULT_SEED;
    private @Nullable Integer chains;
    private @Nullable Integer burnIn;
    private @Nullable Integer thin;
    private @Nullable Long iterations;
    private Inference.@Nullable Sampler sampler;
    private Inference.@Nullable Resampling resampling;
    private Inference.@Nullable Df df;
    private List<Scenario> scenarios = List.of();
    private AnalysisSpec.@Nullable Kind analysisModel;
    private @Nullable List<String> analysisCovariates;
    private @Nullable Response analysisResponse;
    private AnalysisSpec.LsMeans lsMeans = AnalysisSpec.LsMeans.COUNTERFACTUAL;
    private double alpha = 0.05;
    private AnalysisSpec.Alternative alternative = AnalysisSpec.Alternative.TWO_SIDED;
    private List<Tipping> tippingPoints = List.of();

    PlanBuilder() {}

    PlanBuilder(Plan plan) {
        family = plan.model().family();
        covariates = plan.model().covariates();
        commonCovariates = plan.model().commonCovariates();
        covariance = plan.model().covariance();
        covarianceByArm = plan.model().covarianceByArm();
        prior = plan.model().prior();
        response = plan.model().response();
        categories = plan.model().categories();
        growth = plan.model().growth();
        transform = plan.model().transform();
        comparators = plan.analysis().comparators();
        method = plan.inference().method();
        imputations = plan.inference().imputations();
        seed = plan.inference().seed();
        chains = plan.inference().chains();
        burnIn = plan.inference().burnIn();
        thin = plan.inference().thin();
        iterations = plan.inference().iterations();
        sampler = plan.inference().sampler();
        resampling = plan.inference().resampling();
        df = plan.inference().df();
        scenarios = plan.scenarios();
        analysisModel = plan.analysis().model();
        analysisCovariates = plan.analysis().covariates();
        analysisResponse = plan.analysis().response();
        lsMeans = plan.analysis().lsMeans();
        alpha = plan.analysis().alpha();
        alternative = plan.analysis().alternative();
        tippingPoints = plan.tippingPoints();
    }

    public PlanBuilder family(ModelSpec.Family value) {
        family = value;
        return this;
    }

    public PlanBuilder covariates(List<String> value) {
        covariates = List.copyOf(value);
        return this;
    }

    public PlanBuilder commonCovariates(List<String> value) {
        commonCovariates = List.copyOf(value);
        return this;
    }

    public PlanBuilder covariance(List<Covariance> value) {
        covariance = List.copyOf(value);
        return this;
    }

    public PlanBuilder covarianceByArm(boolean value) {
        covarianceByArm = value;
        return this;
    }

    public PlanBuilder prior(Prior value) {
        prior = value;
        return this;
    }

    public PlanBuilder response(Response value) {
        response = value;
        return this;
    }

    public PlanBuilder categories(List<List<String>> value) {
        categories = List.copyOf(value);
        return this;
    }

    public PlanBuilder growth(Growth value) {
        growth = value;
        return this;
    }

    public PlanBuilder transform(ModelSpec.Transform value) {
        transform = value;
        return this;
    }

    public PlanBuilder comparators(List<AnalysisSpec.Comparator> value) {
        comparators = List.copyOf(value);
        return this;
    }

    public PlanBuilder method(Inference.Method value) {
        method = value;
        return this;
    }

    public PlanBuilder imputations(Imputations value) {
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

    public PlanBuilder resampling(Inference.Resampling value) {
        resampling = value;
        return this;
    }

    public PlanBuilder df(Inference.Df value) {
        df = value;
        return this;
    }

    public PlanBuilder scenarios(List<Scenario> value) {
        scenarios = List.copyOf(value);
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

    public PlanBuilder analysisResponse(Response value) {
        analysisResponse = value;
        return this;
    }

    public PlanBuilder lsMeans(AnalysisSpec.LsMeans value) {
        lsMeans = value;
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

    public PlanBuilder tippingPoints(List<Tipping> value) {
        tippingPoints = List.copyOf(value);
        return this;
    }

    public PlanBuilder imputations(int count) {
        return imputations(new Imputations.Count(count));
    }

    /** Adds a scenario. A plan given none has one, named MAR. */
    public PlanBuilder scenario(Scenario scenario) {
        return scenarios(Stream.concat(scenarios.stream(), Stream.of(scenario)).toList());
    }

    public Plan build() {
        Inference.Method usual =
                family == ModelSpec.Family.CROSSOVER ? Inference.Method.LIKELIHOOD : Inference.Method.BAYES;
        return new Plan(
                new ModelSpec(
                        family,
                        covariates,
                        commonCovariates,
                        covariance,
                        covarianceByArm,
                        prior,
                        response,
                        categories,
                        growth,
                        transform),
                new Inference(
                        Objects.requireNonNullElse(method, usual),
                        imputations,
                        seed,
                        chains,
                        burnIn,
                        thin,
                        iterations,
                        sampler,
                        resampling,
                        df),
                scenarios.isEmpty() ? List.of(Scenario.of("MAR", Strategy.MAR)) : scenarios,
                new AnalysisSpec(
                        analysisModel, analysisCovariates, analysisResponse, lsMeans, alpha, alternative, comparators),
                tippingPoints);
    }
}
