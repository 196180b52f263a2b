package dev.lacuna.engine.protocol;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.SubjectWeights;
import dev.lacuna.engine.design.UnequalVariances;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.AnalysisKeys;
import java.util.List;
import java.util.Optional;

/** Why a plan that has no fault may still mislead on its trial. None needs the model's fit. */
final class Cautions {
    private Cautions() {}

    static void add(Claims keys, Protocol.Estimation estimation, List<Rule> rules) {
        Model model = estimation.model();
        // Resampling takes no variance from the analysis.
        if (estimation instanceof Protocol.FromCompletedData completed
                && completed.analysis().poolsVariances()
                && completed.procedure().analysedSamples().isEmpty()) {
            ofPooling(keys, model).ifPresent(keys::warn);
            keys.echo()
                    .find(SubjectWeights.KEY)
                    .ifPresent(column -> keys.warn("The standard errors take " + column
                            + " for precisions: a subject of twice the weight has half the variance."
                            + " For sampling or propensity weights, state analysis.standardErrors: HC3."));
        }
        if (estimation instanceof Protocol.FromCompletedData completed
                && (completed.analysis().linearity() == Analysis.Linearity.NONE
                        || keys.echo().get(AnalysisKeys.STANDARD_ERRORS).isSandwich())
                && model.trial().outcome() instanceof Measured
                && !model.hasVarianceByArm()) {
            UnequalVariances.ofImputations(model.trial(), model.baselineCovariates())
                    .ifPresent(keys::warn);
        }
        for (SharedFit fit : SharedFit.of(rules, model.trial())) {
            model.cautions(fit.fitted(), fit.rules()).forEach(keys::warn);
        }
    }

    private static Optional<String> ofPooling(Claims keys, Model model) {
        if (!model.hasVarianceByArm()) {
            return UnequalVariances.ofErrors(model.trial(), model.baselineCovariates());
        }
        return Optional.of(
                "The model gives each arm its own variance, but " + keys.choice(AnalysisKeys.MODEL)
                        + " pools them, so its standard errors can be far too small or too large, above all with arms of unequal size."
                        + " An ANCOVA with analysis.standardErrors: HC3 allows for unequal variances, as do inference.method: conditional-mean, bootstrap-ml and likelihood.");
    }
}
