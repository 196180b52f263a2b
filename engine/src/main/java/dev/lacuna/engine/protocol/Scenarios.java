package dev.lacuna.engine.protocol;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.catalogue.Vocabulary;
import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.impute.ScenarioSettings;
import dev.lacuna.engine.impute.Shift;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.plan.VisitTimes;
import dev.lacuna.engine.strategy.ImputationStrategy;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A plan's scenarios, resolved.
 *
 * @param echoed each with every key that is used
 * @param idleKeys a sentence on each that is tolerated, but has no effect
 */
record Scenarios(List<ScenarioSettings> settings, List<Scenario> echoed, List<String> idleKeys) {
    /** @param takeStrategies whether the model imputes by them, so that {@code gaps} means something */
    static Scenarios resolve(
            Components components, Plan plan, Claims ofPlan, Trial trial, boolean takeStrategies, List<Fault> faults) {
        var scenarios = new Scenarios(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        var times = new VisitTimes(ofPlan, trial.visits());
        var names = new LinkedHashSet<String>();
        for (Scenario scenario : plan.scenarios()) {
            var keys = new Claims(scenario.settings(), ofPlan.edition(), ScenarioSettings.context(scenario), faults);
            if (!names.add(keys.use(ScenarioKeys.NAME, scenario.name()))) {
                keys.refuse(ScenarioKeys.NAME, "another scenario has the same name.");
            }
            scenarios.settings.add(claim(components, keys, scenario, trial, times, takeStrategies));
            for (Key<?> key : keys.unclaimed()) {
                keys.refuse(
                        key,
                        key.path() + " belongs to " + Prose.list(Vocabulary.owners(components.strategies(), key))
                                + " only.");
            }
            // The default says only what such a model assumes anyway.
            if (keys.isIdle(ScenarioKeys.GAPS) && scenario.settings().get(ScenarioKeys.GAPS) != ScenarioKeys.Gaps.MAR) {
                scenarios.idleKeys.add(ScenarioSettings.context(scenario)
                        + "gaps has no effect, because this model and method impute by no strategy. Leave it out.");
            }
            scenarios.echoed.add(new Scenario(keys.echo().inOrder(new Vocabulary(components).scenarioKeys())));
        }
        for (Tipping request : plan.tippingPoints()) {
            if (!names.contains(request.scenario())) {
                faults.add(plan.settings()
                        .fault(
                                PlanKeys.TIPPING_POINTS,
                                Words.notAmong("tippingPoints", request.scenario(), "scenarios", List.copyOf(names))));
            }
        }
        return scenarios;
    }

    private static ScenarioSettings claim(
            Components components,
            Claims keys,
            Scenario scenario,
            Trial trial,
            VisitTimes times,
            boolean takeStrategies) {
        keys.use(ScenarioKeys.STRATEGY, scenario.strategy());
        Set<String> names = ScenarioSettings.strategiesOf(scenario, trial);
        var named = new ArrayList<Assumption>();
        for (ImputationStrategy strategy : components.strategies()) {
            if (names.contains(strategy.name())) {
                named.add(strategy.resolve(keys, trial, times));
            }
        }
        Assumption mar = Components.named(components.strategies(), Assignment.MAR)
                .orElseThrow()
                .resolve(keys, trial, times);
        ScenarioKeys.Gaps gaps = takeStrategies ? keys.get(ScenarioKeys.GAPS) : ScenarioKeys.Gaps.MAR;
        return new ScenarioSettings(scenario, named, mar, gaps, Shift.claim(keys, trial));
    }
}
