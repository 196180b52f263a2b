package dev.lacuna.engine.run;

import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.impute.Shift;
import dev.lacuna.engine.results.DeltaReach;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Counts the imputed values that deltas move. A delta that moves none would otherwise pass for robustness. */
final class Reaches {
    /** Of the shifted arms' subjects. Most trials have a few gaps, which a delta is meant to leave alone. */
    private static final double NOTABLE_GAPS = 0.1;

    private static final int FEWEST_GAPS = 5;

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
    static List<Warning> warnings(Rule rule, List<DeltaReach> reaches, Trial trial) {
        boolean asksForShift =
                rule.shift().isPresent() && rule.shift().get().amount().stream().anyMatch(amount -> amount != 0);
        if (!asksForShift) {
            return List.of();
        }
        if (reaches.stream().anyMatch(reach -> reach.moved() > 0)) {
            return ofGapsLeft(rule, reaches, trial);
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

    /** Where most of a visit's imputed values come before any event, as when those who miss it attend a follow-up. */
    private static List<Warning> ofGapsLeft(Rule rule, List<DeltaReach> reaches, Trial trial) {
        Shift shift = rule.shift().orElseThrow();
        int[] shifted =
                Arrays.stream(trial.everyone()).filter(rule::isInShiftedArm).toArray();
        var visits = new ArrayList<String>();
        for (int j = 0; j < reaches.size(); j++) {
            int visit = j;
            DeltaReach reach = reaches.get(j);
            long gaps = Arrays.stream(shifted)
                    .filter(i -> !trial.outcome().isObserved(i, visit) && visit < rule.event(i))
                    .count();
            if (!shift.gaps()
                    && shift.at(j, j) != 0
                    && gaps > reach.moved()
                    && gaps >= Math.max(FEWEST_GAPS, NOTABLE_GAPS * shifted.length)) {
                visits.add(reach.moved() + " of " + reach.imputed() + " at visit " + reach.visit());
            }
        }
        return visits.isEmpty()
                ? List.of()
                : List.of(
                        new Warning(
                                Warning.Code.MODEL,
                                "Of the imputed values, the delta of scenario " + Prose.quote(rule.name())
                                        + " moves only " + Prose.list(visits)
                                        + ", so it shows little about robustness there. It applies from a subject's event on: to shift the other missing values too, state delta.gaps: true."));
    }

    static Optional<Warning> warning(TippingPoint point, Trial trial) {
        int visit = trial.visits().indexOf(point.visit());
        int arm = trial.arms().levels().indexOf(point.arm());
        long imputed = Arrays.stream(trial.everyone())
                .filter(i -> visit >= 0
                        && trial.arms().ofSubject()[i] == arm
                        && !trial.outcome().isObserved(i, visit))
                .count();
        if (point.moved() > 0 && 2L * point.moved() >= imputed) {
            return Optional.empty();
        }
        String reach = point.moved() == 0
                ? " has no imputed value to move in " + point.arm() + ", so it shows nothing"
                : " moves only " + point.moved() + " of the " + imputed + " imputed values in " + point.arm()
                        + ", so it shows little";
        return Optional.of(new Warning(
                Warning.Code.MODEL,
                "The tipping point of scenario " + Prose.quote(point.scenario()) + " at visit " + point.visit() + reach
                        + " about robustness."
                        + (imputed > point.moved()
                                ? " To move those before a subject's event too, give the request gaps: true."
                                : "")));
    }
}
