package dev.lacuna.engine.run;

import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.model.Family;
import dev.lacuna.engine.model.normal.NormalFamily;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanCheck;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Collinearity;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Trial;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Checks a plan against a trial, and fills in its defaults. */
final class Preparation {
    private Preparation() {}

    static Family family(Plan plan) {
        return switch (plan.model().family()) {
            case NORMAL -> new NormalFamily();
        };
    }

    static List<Fault> check(Plan given, Trial trial, Limits limits) {
        // A set, since the model and the analysis can have the same fault.
        var faults = new LinkedHashSet<>(PlanCheck.checkShape(given, trial, limits));
        boolean hasShape = faults.isEmpty();
        Plan plan = hasShape ? withDefaults(given, trial) : given;
        faults.addAll(PlanCheck.checkSettings(plan, trial, limits));
        if (hasShape) {
            faults.addAll(family(plan).check(plan, trial));
            faults.addAll(checkAnalysis(plan, trial));
            plan.scenarios().forEach(scenario -> faults.addAll(new Rule(scenario, trial).check()));
        }
        return List.copyOf(faults);
    }

    private static List<Fault> checkAnalysis(Plan plan, Trial trial) {
        Design design = Design.of(trial, Objects.requireNonNull(plan.analysis().covariates()));
        if (trial.subjectCount() <= design.width()) {
            return List.of(Fault.of("There are too few subjects for the analysis: " + trial.subjectCount() + " for "
                    + design.width() + " coefficients."));
        }
        return Collinearity.check(design, trial.subjectCount());
    }

    static Plan withDefaults(Plan plan, Trial trial) {
        AnalysisSpec given = plan.analysis();
        var analysis = new AnalysisSpec(
                Objects.requireNonNullElse(given.model(), AnalysisSpec.Kind.ANCOVA),
                Objects.requireNonNullElse(given.covariates(), plan.model().covariates()),
                given.alpha(),
                given.alternative());
        List<Scenario> scenarios = plan.scenarios().stream()
                .map(scenario -> withDefaults(scenario, trial.arms()))
                .toList();
        return family(plan).withDefaults(new Plan(plan.model(), plan.inference(), scenarios, analysis), trial);
    }

    private static Scenario withDefaults(Scenario scenario, Arms arms) {
        Delta delta = scenario.delta();
        if (delta == null || delta.arms() != null) {
            return scenario;
        }
        List<String> treated = IntStream.range(0, arms.count())
                .filter(arm -> !arms.isReference(arm))
                .mapToObj(arms.levels()::get)
                .toList();
        return scenario.withDelta(new Delta(delta.amount(), delta.kind(), delta.visits(), treated));
    }
}
