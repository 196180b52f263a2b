package dev.lacuna.engine.run;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Crossover;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The faults of a plan that hold whatever its family. */
final class PlanCheck {
    private static final int MOST_CHAINS = 1000;
    private static final int LARGEST_GRID = 201;
    private static final int MOST_LISTED = 20;

    private final Trial trial;
    private final Limits limits;
    private final List<Fault> faults = new ArrayList<>();

    private PlanCheck(Trial trial, Limits limits) {
        this.trial = trial;
        this.limits = limits;
    }

    /** Faults that leave no model to check: sizes beyond the limits, and covariates that the trial lacks. */
    static List<Fault> checkShape(Plan plan, Trial trial, Limits limits) {
        var check = new PlanCheck(trial, limits);
        check.shape(plan);
        return check.faults;
    }

    /** Faults in the values of the settings. */
    static List<Fault> checkSettings(Plan plan, Trial trial, Limits limits) {
        var check = new PlanCheck(trial, limits);
        check.inference(plan.inference());
        // Their faults quote the scenarios' names, and so could be far larger than the plan.
        if (check.scenariosBeyondLimits(plan).isEmpty()) {
            check.scenarios(plan.scenarios());
            plan.tippingPoints().forEach(tipping -> check.tipping(tipping, plan.scenarios()));
        }
        check.require(!plan.model().covariance().isEmpty(), "model.covariance is empty.");
        double alpha = plan.analysis().alpha();
        check.require(alpha > 0 && alpha < 1, "analysis.alpha must be between 0 and 1.");
        return check.faults;
    }

    private void shape(Plan plan) {
        require(trial.subjectCount() > 0 && trial.visitCount() > 0, "There are no subjects or no visits to analyse.");
        within(Limit.SUBJECTS, trial.subjectCount());
        Crossover crossover = trial.crossover();
        within(
                Limit.VISITS,
                crossover == null
                        ? trial.visitCount()
                        : Math.max(
                                crossover.periods().count(),
                                crossover.measures().count()));
        within(
                Limit.DESIGN_COLUMNS,
                crossover == null ? 0 : crossover.treatments().count());
        faults.addAll(scenariosBeyondLimits(plan));
        labels();
        var present = new ArrayList<String>();
        for (String name : plan.covariateNames()) {
            if (trial.covariate(name).isPresent()) {
                present.add(name);
            } else {
                faults.add(Fault.of("The trial has no covariate " + name + ".").inColumn(name));
            }
        }
        within(Limit.DESIGN_COLUMNS, Design.widthOf(trial, present));
    }

    private List<Fault> scenariosBeyondLimits(Plan plan) {
        var beyond = new ArrayList<Fault>();
        limits.check(
                        Limit.SCENARIOS,
                        plan.scenarios().size() + plan.tippingPoints().size())
                .ifPresent(beyond::add);
        for (Scenario scenario : plan.scenarios()) {
            limits.checkName("A scenario's name", scenario.name()).ifPresent(beyond::add);
        }
        return beyond;
    }

    private void labels() {
        Crossover crossover = trial.crossover();
        if (crossover == null) {
            firstTooLong("A visit", trial.visits());
        } else {
            for (Crossover.Levels levels : List.of(crossover.periods(), crossover.measures(), crossover.treatments())) {
                column(levels.column(), levels.labels());
            }
        }
        column(trial.arms().name(), trial.arms().levels());
        column(trial.outcome().name(), trial.grid().levels());
        for (Covariate covariate : trial.covariates()) {
            Covariate first = covariate instanceof Covariate.Varying varying
                    ? varying.byVisit().get(0)
                    : covariate;
            column(covariate.name(), first instanceof Covariate.Factor factor ? factor.levels() : List.of());
        }
    }

    private void column(String name, List<String> levels) {
        if (!firstTooLong("A column's name", List.of(name))) {
            firstTooLong("A level of " + name, levels);
        }
    }

    /** Tells whether there was one. */
    private boolean firstTooLong(String what, List<String> names) {
        for (String name : names) {
            Optional<Fault> fault = limits.checkName(what, name);
            if (fault.isPresent()) {
                return faults.add(fault.get());
            }
        }
        return false;
    }

    private void inference(Inference inference) {
        Integer imputations =
                inference.imputations() == null ? null : inference.imputations().most();
        atLeast(imputations, 2, "inference.imputations");
        if (inference.imputations() instanceof Imputations.Precision precision) {
            require(precision.mcse() > 0, "inference.imputations.mcse must be above 0.");
        }
        atLeast(inference.chains(), 1, "inference.chains");
        atLeast(inference.burnIn(), 0, "inference.burnIn");
        atLeast(inference.thin(), 1, "inference.thin");
        atLeast(inference.iterations(), 1, "inference.iterations");
        long chains = Objects.requireNonNullElse(inference.chains(), 1);
        require(chains <= MOST_CHAINS, "inference.chains must be at most " + MOST_CHAINS + ".");
        long most = Objects.requireNonNullElse(imputations, 1);
        within(Limit.IMPUTATIONS, most);
        long kept = Math.max(
                Objects.requireNonNullElse(inference.iterations(), 0L),
                most * Objects.requireNonNullElse(inference.thin(), 1));
        within(Limit.ITERATIONS, Math.max(kept, chains * Objects.requireNonNullElse(inference.burnIn(), 0)));
    }

    private void scenarios(List<Scenario> scenarios) {

        var names = new HashSet<String>();
        for (Scenario scenario : scenarios) {
            String where = "Scenario \"" + scenario.name() + "\": ";
            require(names.add(scenario.name()), where + "another scenario has the same name.");
            if (scenario.delta() != null) {
                delta(scenario.delta(), where);
            }
        }
    }

    private void delta(Delta delta, String where) {
        int amounts = delta.amount().size();
        int visits = trial.visitCount();
        require(
                amounts == 1 || amounts == visits,
                where + "delta.amount has " + amounts + " values. Give one, or one for each of the " + visits
                        + " visits.");
        require(delta.amount().stream().allMatch(Double::isFinite), where + "delta.amount must be finite.");
        if (delta.lag() != null) {
            require(
                    delta.lag().size() == visits && delta.lag().stream().allMatch(Double::isFinite),
                    where + "delta.lag needs " + visits + " finite values, one for each visit since the event.");
            require(
                    delta.kind() == Delta.Kind.UNCONDITIONAL && delta.visits() == Delta.Visits.ALL,
                    where + "delta.lag says how the delta carries on, so leave out delta.kind and delta.visits.");
        }
        List<String> arms = trial.arms().levels();
        if (delta.arms() != null) {
            require(!delta.arms().isEmpty(), where + "delta.arms is empty, so the delta would shift nothing.");
            delta.arms().forEach(arm -> among(arm, arms, where + "delta.arms", "arms"));
        }
    }

    private void tipping(Tipping tipping, List<Scenario> scenarios) {
        among(tipping.scenario(), scenarios.stream().map(Scenario::name).toList(), "tippingPoints", "scenarios");
        among(tipping.visit(), trial.visits(), "tippingPoints", "visits");
        Integer grid = tipping.grid();
        require(
                grid == null || (grid >= 2 && grid <= LARGEST_GRID),
                "tippingPoints.grid must be from 2 to " + LARGEST_GRID + ".");
    }

    private void among(String name, List<String> known, String key, String kind) {
        if (!known.contains(name)) {
            String listed = String.join(", ", known.subList(0, Math.min(known.size(), MOST_LISTED)));
            faults.add(Fault.of(key + " names " + name + ", but the " + kind + " are " + listed
                    + (known.size() > MOST_LISTED ? " and more." : ".")));
        }
    }

    private void atLeast(@Nullable Number value, int least, String key) {
        require(value == null || value.longValue() >= least, key + " must be at least " + least + ".");
    }

    private void within(Limit limit, long count) {
        limits.check(limit, count).ifPresent(faults::add);
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            faults.add(Fault.of(message));
        }
    }
}
