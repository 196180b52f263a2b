package dev.lacuna.engine.run;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.protocol.Protocol;
import dev.lacuna.engine.protocol.Resolution;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a plan's analysis finds in a trial with nothing missing. In a large enough trial, that is its estimand. */
public final class CompleteAnalysis {
    private CompleteAnalysis() {}

    /**
     * What an estimate is of.
     *
     * @param versus null for a mean
     */
    public record Target(
            String visit,
            Estimate.Kind kind,
            String arm,
            @Nullable String versus) {}

    public record Value(Target target, double estimate) {}

    /** @throws RefusedException if the outcome does not suit the plan's family */
    public static List<Value> of(Plan plan, Trial trial) {
        Protocol protocol = Resolution.of(Components.ALL, simplest(plan), trial, Limits.NONE);
        if (!(protocol.estimation() instanceof Protocol.FromCompletedData estimation)) {
            return LocalRun.inThisThread(new Study(protocol)).estimates().stream()
                    .map(found -> new Value(
                            new Target(found.visit(), found.kind(), found.arm(), found.versus()), found.estimate()))
                    .toList();
        }
        Analysis analysis = estimation.analysis();
        var row = new double[2 * analysis.pairs()];
        analysis.estimator(new MissingCells(trial, trial.everyone())).estimate(new double[0], row, 0);
        List<String> arms = trial.arms().levels();
        var values = new ArrayList<Value>();
        for (Quantity quantity : analysis.quantities()) {
            Contrast contrast = quantity.contrast();
            String versus = contrast.isOfOneArm() ? null : arms.get(contrast.versus());
            values.add(new Value(
                    new Target(quantity.visit(), contrast.kind(), arms.get(contrast.arm()), versus),
                    row[2 * quantity.pair()]));
        }
        return values;
    }

    /** With nothing missing, neither the method nor any setting that serves only it can matter. */
    private static Plan simplest(Plan plan) {
        var ofAnalyses = new ArrayList<>(AnalysisKeys.ALL);
        Components.ALL.analyses().forEach(analysis -> ofAnalyses.addAll(analysis.keys()));
        Set<Key<?>> ofCovariance = Set.of(ModelKeys.COVARIANCE, ModelKeys.COVARIANCE_BY_ARM);
        return new Plan(plan.settings()
                .only(key -> ofAnalyses.contains(key)
                        || (key.path().startsWith("model.")
                                && !key.path().startsWith("model.prior.")
                                && !ofCovariance.contains(key))));
    }
}
