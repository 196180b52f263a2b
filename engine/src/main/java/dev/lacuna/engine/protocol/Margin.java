package dev.lacuna.engine.protocol;

import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.plan.Alternative;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/** {@code analysis.margin}: the difference between arms under the null hypothesis, as in a non-inferiority trial. */
final class Margin {
    private Margin() {}

    static void claim(Claims keys, Protocol.Estimation estimation, List<Rule> rules) {
        Optional<Double> margin = keys.find(AnalysisKeys.MARGIN);
        if (margin.isEmpty()) {
            return;
        }
        if (keys.used(AnalysisKeys.ALTERNATIVE) == Alternative.TWO_SIDED) {
            keys.refuse(
                    AnalysisKeys.MARGIN,
                    "analysis.margin needs analysis.alternative: less or greater, the side of it on which the arm is good enough.");
        }
        Trial trial = estimation.model().trial();
        if (trial.layout().treatmentColumn(trial).isEmpty()) {
            keys.refuse(AnalysisKeys.MARGIN, "With no arms there is no comparison, so analysis.margin does not apply.");
        } else if (estimation instanceof Protocol.FromCompletedData completed) {
            checkScale(keys, margin.get(), completed.analysisModel());
        }
        boolean isLess = keys.used(AnalysisKeys.ALTERNATIVE) == Alternative.LESS;
        if (isLess ? margin.get() > 0 : margin.get() < 0) {
            rules.forEach(rule -> warnOfBorrowing(keys, rule));
        } else if (margin.get() != 0) {
            keys.warn(
                    "With this sign and alternative, analysis.margin tests that an arm is better by that much. For non-inferiority, reverse its sign.");
        }
    }

    private static void checkScale(Claims keys, double margin, AnalysisModel analysis) {
        Optional<Scales.Effect> difference = analysis.scales("", true).effects().stream()
                .filter(effect -> effect.kind() == Estimate.Kind.DIFFERENCE)
                .findFirst();
        if (difference.isEmpty()) {
            keys.inapplicable(AnalysisKeys.MARGIN, "analysis.margin, which is of a difference,", AnalysisKeys.MODEL);
        } else if (!difference.get().hasUnits() && Math.abs(margin) >= 1) {
            keys.refuse(
                    AnalysisKeys.MARGIN,
                    "analysis.margin is of a " + difference.get().name()
                            + ", so it must be between -1 and 1: 10 percentage points are 0.1.");
        }
    }

    /** Where no difference at all would reject the null, whatever makes the arms alike helps the claim. */
    private static void warnOfBorrowing(Claims keys, Rule rule) {
        List<String> borrowing = rule.assumptions().stream()
                .filter(assumption -> !assumption.isIgnorable() && !assumption.movesReferenceArm())
                .map(Assumption::name)
                .toList();
        if (!borrowing.isEmpty()) {
            keys.warn("Scenario " + Prose.quote(rule.name()) + " makes the arms alike by " + Prose.list(borrowing)
                    + ", which favours a claim of non-inferiority."
                    + (rule.shift().isEmpty() ? " To impute under its null hypothesis, add a delta." : ""));
        }
    }
}
