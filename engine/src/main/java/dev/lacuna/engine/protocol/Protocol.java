package dev.lacuna.engine.protocol;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.family.DirectModel;
import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.method.InferenceMethod;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.tipping.TippingRequest;
import dev.lacuna.engine.trial.Trial;
import java.util.List;

/**
 * A plan that has no fault on its trial, as the components that will carry it out.
 *
 * @param plan with every key that is used
 * @param rules one for each scenario
 * @param warnings those that need no fit
 * @param idleKeys those of keys that the plan states, and that have no effect
 */
public record Protocol(
        Plan plan,
        Trial trial,
        InferenceMethod method,
        List<Rule> rules,
        Estimation estimation,
        List<Warning> warnings,
        List<Warning> idleKeys) {
    /** Where the estimates come from. */
    public sealed interface Estimation {
        Model model();
    }

    public record FromModel(DirectModel model) implements Estimation {}

    public record FromCompletedData(
            Imputing procedure, AnalysisModel analysisModel, Analysis analysis, List<TippingRequest> tipping)
            implements Estimation {
        @Override
        public ImputationModel model() {
            return procedure.model();
        }
    }

    public Model model() {
        return estimation.model();
    }
}
