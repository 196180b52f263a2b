package dev.lacuna.engine.model;

import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.trial.Trial;
import java.util.List;

/** A kind of imputation model. Each has a package of its own. */
public interface Family {

    /** The plan with this family's defaults filled in. Filling them in again must change nothing. */
    Plan withDefaults(Plan plan, Trial trial);

    /**
     * Every reason why the model cannot be fitted, or cannot serve these rules.
     *
     * @param trial with only the outcomes that the fit may use
     */
    List<Fault> check(Plan plan, Trial trial, List<Rule> rules);

    /** The model, for a plan that has its defaults and no faults, and a trial as in {@link #check}. */
    Model model(Plan plan, Trial trial);
}
