package dev.lacuna.engine.run;

import dev.lacuna.engine.analysis.AnalysisCheck;
import dev.lacuna.engine.family.Family;
import dev.lacuna.engine.family.crossover.CrossoverFamily;
import dev.lacuna.engine.family.growth.GrowthFamily;
import dev.lacuna.engine.family.normal.NormalFamily;
import dev.lacuna.engine.family.probit.ProbitFamily;
import dev.lacuna.engine.family.skewt.SkewTFamily;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Checks a plan against a trial, fills in its defaults, and finds which scenarios can share a fit. */
final class Preparation {
    private Preparation() {}

    /** Rules that leave the same observations out of the fit, and the trial without those. */
    record Group(Trial fitted, List<Rule> rules) {}

    static Family family(Plan plan) {
        return switch (plan.model().family()) {
            case NORMAL -> new NormalFamily();
            case T, SKEW_NORMAL, SKEW_T -> new SkewTFamily();
            case LATENT_GROWTH -> new GrowthFamily();
            case CROSSOVER -> new CrossoverFamily();
            case BINARY, ORDINAL -> new ProbitFamily();
        };
    }

    static List<Fault> check(Plan given, Trial trial, Limits limits) {
        // A set, since the analysis and several fits can have the same fault.
        var faults = new LinkedHashSet<>(PlanCheck.checkShape(given, trial, limits));
        boolean hasShape = faults.isEmpty();
        Plan plan = hasShape ? withDefaults(given, trial) : given;
        faults.addAll(PlanCheck.checkSettings(plan, trial, limits));
        if (hasShape) {
            faults.addAll(MethodCheck.check(plan));
            faults.addAll(AnalysisCheck.check(plan, trial));
            plan.scenarios().forEach(scenario -> faults.addAll(new Rule(scenario, trial).check()));
            var modelFaults = new ArrayList<>(family(plan).checkPlan(plan, trial));
            Family.Coded coded = family(plan).code(plan, trial, modelFaults);
            faults.addAll(modelFaults.isEmpty() ? checkFits(coded.plan(), coded.trial()) : modelFaults);
        }
        return List.copyOf(faults);
    }

    /** The whole trial is checked first, even if no scenario fits it, so that its faults are not blamed on one. */
    private static List<Fault> checkFits(Plan plan, Trial trial) {
        var partial = new ArrayList<Group>();
        List<Rule> fittingAll = List.of();
        for (Group group : groups(plan, trial)) {
            if (group.fitted.outcome().observedCount() == trial.outcome().observedCount()) {
                fittingAll = group.rules;
            } else {
                partial.add(group);
            }
        }
        List<Fault> ofWholeTrial = family(plan).check(plan, trial, fittingAll);
        var faults = new ArrayList<>(ofWholeTrial);
        for (Group group : partial) {
            for (Fault fault : family(plan).check(plan, group.fitted, group.rules)) {
                faults.add(ofWholeTrial.contains(fault) ? fault : inContext(fault, group));
            }
        }
        faults.addAll(TippingTarget.checkSize(plan, trial));
        return faults;
    }

    private static Fault inContext(Fault fault, Group group) {
        String message = fault.message() + " Scenario \""
                + group.rules.get(0).scenario().name() + "\" leaves the outcomes after an event out of the fit.";
        return new Fault(message, fault.file(), fault.row(), fault.column(), fault.subject());
    }

    static List<Group> groups(Plan plan, Trial trial) {
        var groups = new LinkedHashMap<BitSet, Group>();
        for (Scenario scenario : plan.scenarios()) {
            var rule = new Rule(scenario, trial);
            groups.computeIfAbsent(
                            rule.leftOutOfFit(),
                            cells -> new Group(trial.withOutcome(trial.grid().without(cells)), new ArrayList<>()))
                    .rules
                    .add(rule);
        }
        return List.copyOf(groups.values());
    }

    static Plan withDefaults(Plan given, Trial trial) {
        Plan plan = family(given)
                .withDefaults(MethodCheck.withDefaults(given, family(given).defaultImputations()), trial);
        plan = AnalysisCheck.withDefaults(plan, trial);
        if (plan.inference().imputations() instanceof Imputations.Precision wanted
                && wanted.most() == Imputations.Precision.DEFAULT_MOST) {
            int most = (int) Math.min(wanted.most(), TippingTarget.mostImputations(plan, trial));
            plan = plan.toBuilder()
                    .imputations(new Imputations.Precision(wanted.mcse(), most))
                    .build();
        }
        int grid = TippingTarget.defaultGrid(plan);
        return plan.toBuilder()
                .scenarios(plan.scenarios().stream()
                        .map(scenario -> withDefaults(scenario, trial.arms()))
                        .toList())
                .tippingPoints(plan.tippingPoints().stream()
                        .map(t -> new Tipping(t.scenario(), t.visit(), Objects.requireNonNullElse(t.grid(), grid)))
                        .toList())
                .build();
    }

    private static Scenario withDefaults(Scenario scenario, Arms arms) {
        Delta delta = scenario.delta();
        if (delta == null || delta.arms() != null) {
            return scenario;
        }
        return scenario.withDelta(delta.inArms(IntStream.range(0, arms.count())
                .filter(arm -> arms.isNone() || !arms.isReference(arm))
                .mapToObj(arms.levels()::get)
                .toList()));
    }
}
