package dev.lacuna.engine.protocol;

import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;

/** Rules that leave the same observations out of the fit, and the trial without those. */
public record SharedFit(Trial fitted, List<Rule> rules) {
    /** In the order of their first rules. */
    public static List<SharedFit> of(List<Rule> rules, Trial trial) {
        var fits = new LinkedHashMap<BitSet, SharedFit>();
        for (Rule rule : rules) {
            fits.computeIfAbsent(
                            rule.leftOutOfFit(),
                            cells -> new SharedFit(
                                    trial.withOutcome(trial.outcome().without(cells)), new ArrayList<>()))
                    .rules
                    .add(rule);
        }
        return List.copyOf(fits.values());
    }

    /** The whole trial is checked first, even if no scenario fits it, so that its faults are not blamed on one. */
    static List<Fault> check(Model model, List<Rule> rules) {
        Trial trial = model.trial();
        var partial = new ArrayList<SharedFit>();
        List<Rule> fittingAll = List.of();
        for (SharedFit fit : of(rules, trial)) {
            if (fit.fitted.outcome().observedCount() == trial.outcome().observedCount()) {
                fittingAll = fit.rules;
            } else {
                partial.add(fit);
            }
        }
        List<Fault> ofWholeTrial = model.check(trial, fittingAll);
        var faults = new ArrayList<>(ofWholeTrial);
        for (SharedFit fit : partial) {
            for (Fault fault : model.check(fit.fitted, fit.rules)) {
                faults.add(ofWholeTrial.contains(fault) ? fault : fit.inContext(fault));
            }
        }
        return faults;
    }

    private Fault inContext(Fault fault) {
        String message = fault.message() + " Scenario \"" + rules.get(0).name()
                + "\" leaves the outcomes after an event out of the fit.";
        return new Fault(message, fault.file(), fault.row(), fault.column(), fault.subject());
    }
}
