package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.ChoiceForm;
import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.JsonSchema;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.KeySet;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.key.Tree;
import dev.lacuna.engine.key.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A list of scenarios. Those that have a fault are left out, so that the rest can still be checked against the data. */
public final class ScenariosForm implements Form<List<Scenario>> {
    private final ChoiceForm strategies;
    private final KeySet keys;

    public ScenariosForm(ChoiceForm strategies, List<Key<?>> ofStrategies) {
        this.strategies = strategies;
        List<Key<?>> all = ScenarioKeys.with(ofStrategies);
        all.set(all.indexOf(ScenarioKeys.STRATEGY), ScenarioKeys.STRATEGY.withForm(Assignment.form(strategies)));
        keys = new KeySet(all);
    }

    @Override
    public Optional<List<Scenario>> read(Value value) {
        List<Value> items = value.items();
        if (items.isEmpty()) {
            value.refuse("lists no scenario. Leave the key out to have MAR alone.");
        }
        var scenarios = new ArrayList<Scenario>();
        for (Value item : items) {
            if (item.required()) {
                readOne(item).ifPresent(scenarios::add);
            }
        }
        return scenarios.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(scenarios));
    }

    private Optional<Scenario> readOne(Value item) {
        Section section = item.section();
        Settings stated = keys.read(section, "");
        // A scenario named for another strategy must not be run under MAR for want of a key.
        Optional<String> namesake =
                strategies.parse(stated.find(ScenarioKeys.NAME).orElse(""));
        if (namesake.isPresent() && !namesake.get().equals(Assignment.MAR)) {
            section.require(ScenarioKeys.STRATEGY.name());
        }
        // A fault of the scenario as a whole is placed at its name, written or not.
        Settings placed = stated.has(ScenarioKeys.NAME) ? stated : stated.at(ScenarioKeys.NAME, item.place());
        return section.finish() ? Optional.of(new Scenario(placed)) : Optional.empty();
    }

    @Override
    public Tree write(List<Scenario> scenarios) {
        return keys.as(Scenario::new, Scenario::settings).list().write(scenarios);
    }

    @Override
    public Tree.Fields schema() {
        return JsonSchema.type("array").with("minItems", new Tree.Whole(1)).with("items", keys.schema());
    }

    @Override
    public List<String> covariates(List<Scenario> scenarios) {
        var names = new ArrayList<String>();
        for (Scenario scenario : scenarios) {
            names.addAll(scenario.settings().covariates());
        }
        return names;
    }
}
