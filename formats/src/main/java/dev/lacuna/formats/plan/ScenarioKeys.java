package dev.lacuna.formats.plan;

import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.formats.text.Spelling;
import dev.lacuna.formats.tree.Json;
import dev.lacuna.formats.tree.Section;
import dev.lacuna.formats.tree.Value;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The list under {@code scenarios}. */
final class ScenarioKeys {
    private ScenarioKeys() {}

    /** Adds those that have no fault. */
    static void read(Value scenarios, PlanBuilder plan) {
        List<Value> items = scenarios.items();
        if (scenarios.isList() && items.isEmpty()) {
            scenarios.refuse("lists no scenario. Leave the key out to have MAR alone.");
        }
        for (Value item : items) {
            if (item.required()) {
                scenario(item.section()).ifPresent(plan::scenario);
            }
        }
    }

    static void write(Json json, List<Scenario> scenarios) throws IOException {
        json.startList();
        for (Scenario scenario : scenarios) {
            json.startObject();
            json.put("name", scenario.name());
            json.put("strategy", scenario.strategy());
            json.put("phi", scenario.phi());
            if (scenario.delta() != null) {
                write(json.key("delta"), scenario.delta());
            }
            json.endObject();
        }
        json.endList();
    }

    private static void write(Json json, Delta delta) throws IOException {
        json.startObject();
        if (delta.amount().size() == 1) {
            json.put("amount", delta.amount().get(0));
        } else {
            json.key("amount").numbers(delta.amount());
        }
        json.put("kind", delta.kind());
        json.put("visits", delta.visits());
        json.put("arms", delta.arms());
        json.endObject();
    }

    private static Optional<Scenario> scenario(Section section) {
        Optional<String> name = section.get("name").name();
        // A scenario called J2R must not be run under MAR for want of a key.
        boolean namedForAnother =
                Spelling.parse(Strategy.values(), name.orElse("")).orElse(Strategy.MAR) != Strategy.MAR;
        Strategy strategy = (namedForAnother ? section.require("strategy") : section.get("strategy"))
                .choice(Strategy.values())
                .orElse(Strategy.MAR);
        var scenario = new Scenario(
                name.orElse(Spelling.of(strategy)),
                strategy,
                section.get("phi").number().orElse(null),
                delta(section.get("delta").section()));
        return section.finish() ? Optional.of(scenario) : Optional.empty();
    }

    private static @Nullable Delta delta(Section section) {
        var delta = new Delta(
                section.require("amount").list(Value::number).orElse(List.of()),
                section.get("kind").choice(Delta.Kind.values()).orElse(Delta.Kind.UNCONDITIONAL),
                section.get("visits").choice(Delta.Visits.values()).orElse(Delta.Visits.ALL),
                section.get("arms").list(Value::label).orElse(null));
        return section.finish() ? delta : null;
    }
}
