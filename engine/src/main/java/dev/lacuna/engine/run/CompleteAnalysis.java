package dev.lacuna.engine.run;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.Estimand;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.Family;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a plan's analysis finds in a trial with nothing missing. In a large enough trial, that is its estimand. */
public final class CompleteAnalysis {
    private CompleteAnalysis() {}

    /** @param versus null for a mean */
    public record Quantity(
            String visit,
            Estimate.Kind kind,
            String arm,
            @Nullable String versus) {}

    /** One quantity, and its estimate. */
    public record Value(Quantity quantity, double estimate) {}

    /** @throws RefusedException if the outcome does not suit the plan's family */
    public static List<Value> of(Plan given, Trial trial) {
        if (trial.crossover() != null) {
            return ofCrossover(given.model(), trial);
        }
        Plan plan = Preparation.withDefaults(given, trial);
        var faults = new ArrayList<Fault>();
        Family.Coded coded = Preparation.family(plan).code(plan, trial, faults);
        if (!faults.isEmpty()) {
            throw new RefusedException(faults);
        }
        AnalysisSpec spec = coded.plan().analysis();
        Analysis analysis = Analysis.of(
                spec,
                coded.trial(),
                Design.of(trial, Objects.requireNonNull(spec.covariates())),
                new MissingCells(trial.grid(), trial.everyone()));
        List<String> arms = trial.arms().levels();
        var pairs = new double[2 * analysis.estimands().size()];
        var values = new ArrayList<Value>();
        for (int j = 0; j < trial.visitCount(); j++) {
            analysis.analyse(j, new double[0], pairs, 0);
            for (int e = 0; e < analysis.estimands().size(); e++) {
                Estimand estimand = analysis.estimands().get(e);
                String versus = estimand.kind() == Estimate.Kind.MEAN ? null : arms.get(estimand.versus());
                values.add(new Value(
                        new Quantity(trial.visits().get(j), estimand.kind(), arms.get(estimand.arm()), versus),
                        pairs[2 * e]));
            }
        }
        return values;
    }

    /** There the model is the analysis. */
    private static List<Value> ofCrossover(ModelSpec model, Trial trial) {
        Plan plan = Plan.builder()
                .family(model.family())
                .transform(model.transform())
                .build();
        return LocalRun.inThisThread(Study.of(plan, trial)).estimates().stream()
                .map(found -> new Value(
                        new Quantity(found.visit(), found.kind(), found.arm(), found.versus()), found.estimate()))
                .toList();
    }
}
