package dev.lacuna.engine.protocol;

import dev.lacuna.engine.design.Terms;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The faults that leave no model to make: sizes beyond the limits, and covariates that the trial lacks. */
final class SizeCheck {
    private SizeCheck() {}

    static List<Fault> ofTrial(Plan plan, Trial trial, Limits limits) {
        var faults = new ArrayList<Fault>();
        if (trial.subjectCount() == 0 || trial.visitCount() == 0) {
            faults.add(Fault.of("There are no subjects or no visits to analyse."));
        }
        limits.check(Limit.SUBJECTS, trial.subjectCount()).ifPresent(faults::add);
        faults.addAll(trial.layout().checkSize(trial, limits));
        limits.checkColumn(trial.arms().name(), trial.arms().levels()).ifPresent(faults::add);
        List<String> levels = trial.outcome() instanceof Categorical categorical ? categorical.levels() : List.of();
        limits.checkColumn(trial.outcome().name(), levels).ifPresent(faults::add);
        for (Covariate covariate : trial.covariates()) {
            Covariate first = covariate instanceof Covariate.Varying varying
                    ? varying.byVisit().get(0)
                    : covariate;
            limits.checkColumn(covariate.name(), first instanceof Covariate.Factor factor ? factor.levels() : List.of())
                    .ifPresent(faults::add);
        }
        var present = new ArrayList<String>();
        for (String name : plan.covariateNames()) {
            if (trial.covariate(name).isPresent()) {
                present.add(name);
            } else {
                faults.add(Fault.of("The trial has no covariate " + name + ".").inColumn(name));
            }
        }
        limits.check(
                        Limit.DESIGN_COLUMNS,
                        (long) trial.arms().count() + Terms.of(trial, present).size())
                .ifPresent(faults::add);
        return faults;
    }

    static List<Fault> ofScenarios(Plan plan, Limits limits) {
        var faults = new ArrayList<Fault>();
        limits.check(
                        Limit.SCENARIOS,
                        (long) plan.scenarios().size() + plan.tippingPoints().size())
                .ifPresent(faults::add);
        for (Scenario scenario : plan.scenarios()) {
            limits.checkName("A scenario's name", scenario.name()).ifPresent(faults::add);
        }
        return faults;
    }

    /** @param imputations the most that the plan asks for */
    static List<Fault> ofWork(long imputations, Optional<ChainSettings> chains, Limits limits) {
        var faults = new ArrayList<Fault>();
        limits.check(Limit.IMPUTATIONS, imputations).ifPresent(faults::add);
        if (chains.isPresent()) {
            ChainSettings settings = chains.get();
            long kept = Math.max(settings.iterations(), imputations * settings.thin());
            limits.check(Limit.ITERATIONS, Math.max(kept, (long) settings.chains() * settings.burnIn()))
                    .ifPresent(faults::add);
        }
        return faults;
    }
}
