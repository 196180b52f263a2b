package dev.lacuna.engine.family;

import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/** A kind of imputation model. Each has a package of its own. The methods are called in this order. */
public interface Family {

    default int defaultImputations() {
        return 1000;
    }

    /** The plan with this family's defaults filled in. Filling them in again must change nothing. */
    Plan withDefaults(Plan plan, Trial trial);

    /** Faults for the settings that this family does not have. */
    List<Fault> checkPlan(Plan plan, Trial trial);

    /** A plan and trial with the outcome as the model sees it. All later steps get these. */
    record Coded(Plan plan, Trial trial) {}

    /** Adds any faults. A continuous outcome stays as it is, or becomes its logarithm. */
    default Coded code(Plan plan, Trial trial, List<Fault> faults) {
        if (trial.grid() instanceof Categorical) {
            faults.add(
                    Identification.outcomeFault(trial, "The outcome is text, which needs a binary or ordinal model."));
        }
        return new Coded(
                plan, plan.model().transform() == ModelSpec.Transform.LOG ? Logarithms.of(trial, faults) : trial);
    }

    /**
     * Every reason why the model cannot be fitted, or cannot serve these rules.
     *
     * @param trial with only the outcomes that the fit may use
     */
    List<Fault> check(Plan plan, Trial trial, List<Rule> rules);

    /** The model, for a plan that has no faults, and a trial as in {@link #check}. */
    Model model(Plan plan, Trial trial);

    /** The columns for Little's test, if it suits this kind of outcome. */
    default Optional<OutcomeGrid> tableForMcarTest(Trial trial) {
        return trial.grid() instanceof Categorical ? Optional.empty() : Optional.of(trial.grid());
    }
}
