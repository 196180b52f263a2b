package dev.lacuna.engine.run;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Prior;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Fills in the defaults of an inference method, and refuses the settings that it would otherwise ignore. */
final class MethodCheck {

    private final String method;
    private final List<Fault> faults = new ArrayList<>();

    private MethodCheck(Inference.Method method) {
        this.method = Spelling.of(method);
    }

    static Plan withDefaults(Plan plan, int imputations) {
        Inference given = plan.inference();
        PlanBuilder builder = plan.toBuilder();
        if (given.method() == Inference.Method.CONDITIONAL_MEAN && given.resampling() == null) {
            builder.resampling(Inference.Resampling.JACKKNIFE);
        }
        Procedure procedure = Procedure.of(given);
        if (procedure.isRandom() && given.imputations() == null) {
            builder.imputations(imputations);
        }
        if (given.df() == null && procedure == Procedure.RUBIN) {
            builder.df(Inference.Df.BARNARD_RUBIN);
        }
        return builder.build();
    }

    static List<Fault> check(Plan plan) {
        var check = new MethodCheck(plan.inference().method());
        check.inference(plan);
        if (Procedure.of(plan.inference()) == Procedure.DIRECT) {
            check.withoutImputation(plan);
        }
        return check.faults;
    }

    private void inference(Plan plan) {
        Inference inference = plan.inference();
        Procedure procedure = Procedure.of(inference);
        if (inference.method() != Inference.Method.BAYES) {
            refuse(inference.chains() != null, "inference.chains");
            refuse(inference.burnIn() != null, "inference.burnIn");
            refuse(inference.thin() != null, "inference.thin");
            refuse(inference.iterations() != null, "inference.iterations");
            refuse(inference.sampler() != null, "inference.sampler");
            refuse(!plan.model().prior().equals(Prior.DEFAULT), "model.prior");
        }
        refuse(
                inference.resampling() != null && inference.method() != Inference.Method.CONDITIONAL_MEAN,
                "inference.resampling");
        Imputations imputations = inference.imputations();
        refuse(imputations != null && procedure == Procedure.JACKKNIFE, "inference.imputations with the jackknife");
        refuse(
                imputations instanceof Imputations.Precision && procedure == Procedure.BOOTSTRAP,
                "inference.imputations.mcse");
        if (procedure == Procedure.BOOTSTRAP_ML && imputations != null) {
            int most = imputations.most();
            if (most % procedure.repeats() != 0 || most < 2 * procedure.repeats()) {
                faults.add(Fault.of("bootstrap-ml imputes each sample twice, so inference.imputations must be even"
                        + " and at least 4."));
            }
        }
        Inference.Df df = inference.df();
        if (df != null) {
            boolean forRubin = df == Inference.Df.BARNARD_RUBIN || df == Inference.Df.RUBIN;
            refuse(procedure != (forRubin ? Procedure.RUBIN : Procedure.DIRECT), "inference.df: " + Spelling.of(df));
        }
        if (plan.analysis().model() != AnalysisSpec.Kind.ANCOVA
                && !plan.model().family().isCategorical()
                && procedure != Procedure.RUBIN) {
            refuse(procedure != Procedure.BOOTSTRAP_ML, "A responder analysis, which needs random imputations,");
            refuse(!plan.tippingPoints().isEmpty(), "The tipping point of a responder analysis");
        }
    }

    private void withoutImputation(Plan plan) {
        refuse(!plan.tippingPoints().isEmpty(), "tippingPoints");
        for (Scenario scenario : plan.scenarios()) {
            refuse(
                    !scenario.strategy().equals(new Assignment.Same(Strategy.MAR)) || scenario.delta() != null,
                    "Scenario \"" + scenario.name() + "\", which departs from MAR,");
        }
    }

    private void refuse(boolean isGiven, String what) {
        if (isGiven) {
            faults.add(Fault.of(what + " does not apply to inference.method: " + method + "."));
        }
    }
}
