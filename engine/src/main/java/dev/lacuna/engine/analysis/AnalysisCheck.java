package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills in the defaults of the analysis, and finds its faults. */
public final class AnalysisCheck {
    private AnalysisCheck() {}

    public static Plan withDefaults(Plan plan, Trial trial) {
        AnalysisSpec given = plan.analysis();
        AnalysisSpec.Kind model = Objects.requireNonNullElse(given.model(), defaultModel(plan));
        List<String> covariates = model == AnalysisSpec.Kind.PROPORTION ? List.of() : baseline(plan.model(), trial);
        return plan.toBuilder()
                .analysisModel(model)
                .analysisCovariates(Objects.requireNonNullElse(given.covariates(), covariates))
                .build();
    }

    private static AnalysisSpec.Kind defaultModel(Plan plan) {
        if (plan.analysis().response() != null || plan.model().family() == ModelSpec.Family.BINARY) {
            return AnalysisSpec.Kind.PROPORTION;
        }
        return plan.model().family().isCategorical() ? AnalysisSpec.Kind.PROPORTIONAL_ODDS : AnalysisSpec.Kind.ANCOVA;
    }

    private static List<String> baseline(ModelSpec model, Trial trial) {
        return Stream.concat(model.covariates().stream(), model.commonCovariates().stream())
                .filter(name -> !varies(trial, name))
                .toList();
    }

    private static boolean varies(Trial trial, String name) {
        return trial.covariate(name).orElseThrow() instanceof Covariate.Varying;
    }

    public static List<Fault> check(Plan plan, Trial trial) {
        AnalysisSpec spec = plan.analysis();
        List<String> covariates = Objects.requireNonNull(spec.covariates());
        var faults = new ArrayList<>(checkResponse(spec, plan.model(), trial));
        if (spec.model() == AnalysisSpec.Kind.PROPORTION && !covariates.isEmpty()) {
            faults.add(Fault.of("A difference in proportions has no covariates. Use analysis.model: logistic."));
        }
        if (spec.model() != AnalysisSpec.Kind.ANCOVA && spec.lsMeans() != AnalysisSpec.LsMeans.COUNTERFACTUAL) {
            faults.add(Fault.of(
                    "Proportions are averaged over the subjects, so analysis.lsMeans must be counterfactual."));
        }
        if (spec.response() != null && plan.model().transform() != ModelSpec.Transform.NONE) {
            faults.add(Fault.of("A responder analysis cannot be combined with model.transform."));
        }
        if (plan.inference().method() == Inference.Method.LIKELIHOOD
                && !Set.copyOf(covariates).equals(Set.copyOf(baseline(plan.model(), trial)))) {
            faults.add(Fault.of(
                    "With inference.method: likelihood the model is the analysis. Leave out analysis.covariates."));
        }
        List<String> varying =
                covariates.stream().filter(name -> varies(trial, name)).toList();
        varying.forEach(name -> faults.add(
                Fault.of(name + " varies with time. Adjusting the analysis for it would undo the randomisation.")
                        .inColumn(name)));
        Design design = Design.of(trial, covariates);
        if (trial.subjectCount() <= design.width()) {
            faults.add(Fault.of("There are too few subjects for the analysis: " + trial.subjectCount() + " for "
                    + design.width() + " coefficients."));
        } else if (varying.isEmpty()) {
            faults.addAll(Collinearity.check(design, trial));
        }
        return faults;
    }

    private static List<Fault> checkResponse(AnalysisSpec spec, ModelSpec model, Trial trial) {
        ModelSpec.Family family = model.family();
        Response response = spec.response();
        if (spec.model() == (family.isCategorical() ? AnalysisSpec.Kind.ANCOVA : AnalysisSpec.Kind.PROPORTIONAL_ODDS)) {
            return List.of(Fault.of("analysis.model: " + Spelling.of(Objects.requireNonNull(spec.model()))
                    + " does not apply to model.family: " + Spelling.of(family) + "."));
        }
        if (spec.model() == AnalysisSpec.Kind.ANCOVA || spec.model() == AnalysisSpec.Kind.PROPORTIONAL_ODDS) {
            return response == null || response.equals(model.response())
                    ? List.of()
                    : List.of(Fault.of("analysis.response needs analysis.model: proportion or logistic."));
        }
        if (response != null && family.isCategorical()) {
            return List.of();
        }
        if (response == null || !response.hasBound() || response.levels() != null) {
            return List.of(Fault.of("A responder analysis needs analysis.response, with atMost or atLeast."));
        }
        if (response.atLeast() != null && response.atMost() != null && response.atLeast() > response.atMost()) {
            return List.of(Fault.of("analysis.response.atLeast is above atMost, so nobody could respond."));
        }
        if (response.percent() == null) {
            return List.of();
        }
        String name = response.percent().baseline();
        if (!(trial.covariate(name).orElseThrow() instanceof Covariate.Numeric baseline)) {
            return List.of(Fault.of("A percent change needs a numeric baseline, which " + name + " is not.")
                    .inColumn(name));
        }
        return IntStream.range(0, trial.subjectCount())
                .filter(i -> !(baseline.values()[i] > 0))
                .mapToObj(trial.subjects()::get)
                .map(id -> Fault.of("Subject " + id + " has no percent change: " + name + " is not above 0.")
                        .inColumn(name)
                        .forSubject(id))
                .toList();
    }
}
