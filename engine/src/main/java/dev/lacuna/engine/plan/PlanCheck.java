package dev.lacuna.engine.plan;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The faults of a plan that hold whatever its family. */
public final class PlanCheck {
    private static final int MOST_CHAINS = 1000;

    private final Trial trial;
    private final Limits limits;
    private final List<Fault> faults = new ArrayList<>();

    private PlanCheck(Trial trial, Limits limits) {
        this.trial = trial;
        this.limits = limits;
    }

    /** Faults that leave no model to check: sizes beyond the limits, and covariates that the trial lacks. */
    public static List<Fault> checkShape(Plan plan, Trial trial, Limits limits) {
        var check = new PlanCheck(trial, limits);
        check.shape(plan);
        return check.faults;
    }

    /** Faults in the values of the settings. */
    public static List<Fault> checkSettings(Plan plan, Trial trial, Limits limits) {
        var check = new PlanCheck(trial, limits);
        check.inference(plan.inference());
        check.scenarios(plan.scenarios());
        double alpha = plan.analysis().alpha();
        check.require(alpha > 0 && alpha < 1, "analysis.alpha must be between 0 and 1.");
        return check.faults;
    }

    private void shape(Plan plan) {
        require(trial.subjectCount() > 0 && trial.visitCount() > 0, "There are no subjects or no visits to analyse.");
        within(Limit.SUBJECTS, trial.subjectCount());
        within(Limit.VISITS, trial.visitCount());
        within(Limit.SCENARIOS, plan.scenarios().size());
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

    private void inference(Inference inference) {
        atLeast(inference.imputations(), 2, "inference.imputations");
        atLeast(inference.chains(), 1, "inference.chains");
        atLeast(inference.burnIn(), 0, "inference.burnIn");
        atLeast(inference.thin(), 1, "inference.thin");
        atLeast(inference.iterations(), 1, "inference.iterations");
        long chains = Objects.requireNonNullElse(inference.chains(), 1);
        require(chains <= MOST_CHAINS, "inference.chains must be at most " + MOST_CHAINS + ".");
        long imputations = Objects.requireNonNullElse(inference.imputations(), 1);
        within(Limit.IMPUTATIONS, imputations);
        long kept = Math.max(
                Objects.requireNonNullElse(inference.iterations(), 0L),
                imputations * Objects.requireNonNullElse(inference.thin(), 1));
        within(Limit.ITERATIONS, Math.max(kept, chains * Objects.requireNonNullElse(inference.burnIn(), 0)));
    }

    private void scenarios(List<Scenario> scenarios) {
        require(!scenarios.isEmpty(), "The plan has no scenario.");
        var names = new HashSet<String>();
        for (Scenario scenario : scenarios) {
            String where = "Scenario \"" + scenario.name() + "\": ";
            require(names.add(scenario.name()), where + "another scenario has the same name.");
            Double phi = scenario.phi();
            if (scenario.strategy() == Strategy.ECR) {
                require(phi != null && phi >= 0 && phi <= 1, where + "ECR needs phi, from 0 to 1.");
            } else {
                require(phi == null, where + "phi belongs to ECR only.");
            }
            if (scenario.delta() != null) {
                delta(scenario.delta(), where);
            }
        }
    }

    private void delta(Delta delta, String where) {
        int amounts = delta.amount().size();
        require(
                amounts == 1 || amounts == trial.visitCount(),
                where + "delta.amount has " + amounts + " values. Give one, or one for each of the "
                        + trial.visitCount() + " visits.");
        require(delta.amount().stream().allMatch(Double::isFinite), where + "delta.amount must be finite.");
        List<String> arms = trial.arms().levels();
        if (delta.arms() != null) {
            require(!delta.arms().isEmpty(), where + "delta.arms is empty, so the delta would shift nothing.");
            for (String arm : delta.arms()) {
                require(
                        arms.contains(arm),
                        where + "delta.arms names " + arm + ", but the arms are " + String.join(", ", arms) + ".");
            }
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
