package dev.lacuna.engine.run;

import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.impute.Shift;
import dev.lacuna.engine.results.DeltaReach;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;

/** Counts the imputed values that deltas move. A delta that moves none would otherwise pass for robustness. */
final class Reaches {
    private Reaches() {}

    /** One for each visit, or none if the scenario has no delta. */
    static List<DeltaReach> of(Rule rule, Trial trial) {
        var reaches = new ArrayList<DeltaReach>();
        if (rule.shift().isEmpty()) {
            return reaches;
        }
        Shift shift = rule.shift().get();
        var imputed = new int[trial.visitCount()];
        var moved = new int[trial.visitCount()];
        for (int i = 0; i < trial.subjectCount(); i++) {
            boolean isCarried = false;
            for (int j = 0; j < imputed.length; j++) {
                if (rule.isInShiftedArm(i) && !trial.outcome().isObserved(i, j)) {
                    boolean moves = isCarried || shift.at(j, rule.event(i)) != 0;
                    imputed[j]++;
                    moved[j] += moves ? 1 : 0;
                    isCarried = moves && shift.isConditional();
                }
            }
        }
        for (int j = 0; j < imputed.length; j++) {
            reaches.add(new DeltaReach(rule.name(), trial.visits().get(j), imputed[j], moved[j]));
        }
        return reaches;
    }

    /** @param reaches of the rule's delta */
    static List<Warning> warnings(Rule rule, List<DeltaReach> reaches) {
        boolean asksForShift =
                rule.shift().isPresent() && rule.shift().get().amount().stream().anyMatch(amount -> amount != 0);
        if (!asksForShift || reaches.stream().anyMatch(reach -> reach.moved() > 0)) {
            return List.of();
        }
        boolean hasGaps = !rule.shift().get().gaps() && reaches.stream().anyMatch(reach -> reach.imputed() > 0);
        return List.of(new Warning(
                Warning.Code.MODEL,
                "The delta of scenario " + Prose.quote(rule.name())
                        + " moves no imputed value, so it shows nothing about robustness."
                        + (hasGaps
                                ? " It applies from a subject's event on: to shift the other missing values too, state delta.gaps: true."
                                : "")));
    }

    static List<Warning> warnings(List<TippingPoint> points) {
        return points.stream()
                .filter(point -> point.moved() == 0)
                .map(
                        point -> new Warning(
                                Warning.Code.MODEL,
                                "The tipping point of scenario " + Prose.quote(point.scenario()) + " at visit "
                                        + point.visit()
                                        + " has no imputed value to move in " + point.arm()
                                        + ", so it shows nothing about robustness. If values are missing before a subject's event, give the request gaps: true."))
                .toList();
    }
}
