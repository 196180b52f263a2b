package dev.lacuna.io.plan;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.tree.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The list under {@code scenarios}. */
final class ScenarioKeys {
    private static final String PER_SUBJECT = "per-subject";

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

    static void write(Json json, Plan plan) throws IOException {
        boolean hasStrategies = plan.inference().method() != Inference.Method.LIKELIHOOD
                && plan.model().family() != ModelSpec.Family.LATENT_GROWTH
                && plan.model().family() != ModelSpec.Family.CROSSOVER;
        json.startList();
        for (Scenario scenario : plan.scenarios()) {
            json.startObject();
            json.put("name", scenario.name());
            write(json.key("strategy"), scenario.strategy());
            json.put("phi", scenario.phi());
            if (hasStrategies || scenario.gaps() != Scenario.Gaps.MAR) {
                json.put("gaps", scenario.gaps());
            }
            if (scenario.delta() != null) {
                write(json.key("delta"), scenario.delta());
            }
            json.endObject();
        }
        json.endList();
    }

    private static void write(Json json, Assignment strategy) throws IOException {
        if (strategy instanceof Assignment.ByReason byReason) {
            json.startObject();
            for (Map.Entry<String, Strategy> entry : byReason.strategies().entrySet()) {
                json.put(entry.getKey(), entry.getValue());
            }
            json.endObject();
        } else {
            json.text(nameOf(strategy));
        }
    }

    private static void write(Json json, Delta delta) throws IOException {
        json.startObject();
        if (delta.amount().size() == 1) {
            json.put("amount", delta.amount().get(0));
        } else {
            json.key("amount").numbers(delta.amount());
        }
        if (delta.lag() == null || delta.kind() != Delta.Kind.UNCONDITIONAL || delta.visits() != Delta.Visits.ALL) {
            json.put("kind", delta.kind());
            json.put("visits", delta.visits());
        }
        if (delta.lag() != null) {
            json.key("lag").numbers(delta.lag());
        }
        json.put("arms", delta.arms());
        json.endObject();
    }

    private static Optional<Scenario> scenario(Section section) {
        Optional<String> name = section.get("name").name();
        // A scenario called J2R must not be run under MAR for want of a key.
        boolean namedForAnother =
                Spelling.parse(Strategy.values(), name.orElse("")).orElse(Strategy.MAR) != Strategy.MAR;
        Assignment strategy = strategy(namedForAnother ? section.require("strategy") : section.get("strategy"));
        var scenario = new Scenario(
                name.orElse(nameOf(strategy)),
                strategy,
                section.get("phi").number().orElse(null),
                section.get("gaps").choice(Scenario.Gaps.values()).orElse(Scenario.Gaps.MAR),
                delta(section.get("delta").section()));
        return section.finish() ? Optional.of(scenario) : Optional.empty();
    }

    private static Assignment strategy(Value value) {
        if (value.isMapping()) {
            return new Assignment.ByReason(value.byLabel("reason", item -> item.choice(Strategy.values())));
        }
        return value.is(PER_SUBJECT)
                ? new Assignment.PerSubject()
                : new Assignment.Same(
                        value.choice(Strategy.values(), PER_SUBJECT).orElse(Strategy.MAR));
    }

    private static String nameOf(Assignment strategy) {
        if (strategy instanceof Assignment.Same same) {
            return Spelling.of(same.strategy());
        }
        return strategy instanceof Assignment.PerSubject ? PER_SUBJECT : "by-reason";
    }

    private static @Nullable Delta delta(Section section) {
        var delta = new Delta(
                section.require("amount").list(Value::number).orElse(List.of()),
                section.get("kind").choice(Delta.Kind.values()).orElse(Delta.Kind.UNCONDITIONAL),
                section.get("visits").choice(Delta.Visits.values()).orElse(Delta.Visits.ALL),
                section.get("lag").list(Value::number).orElse(null),
                section.get("arms").list(Value::label).orElse(null));
        return section.finish() ? delta : null;
    }
}
