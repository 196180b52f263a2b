package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.Settings;

/** One assumption about what happens after an intercurrent event: the keys that it states. */
public record Scenario(Settings settings) {
    public static Scenario of(String name, Strategy strategy) {
        return of(name, new Assignment.Same(strategy.name()));
    }

    public static Scenario of(String name, Assignment strategy) {
        return new Scenario(Settings.NONE).with(ScenarioKeys.NAME, name).with(ScenarioKeys.STRATEGY, strategy);
    }

    public <T> Scenario with(Key<T> key, T value) {
        return new Scenario(settings.with(key, value));
    }

    /** @param weight of the reference arm in extended copy reference, from 0 to 1 */
    public Scenario withPhi(double weight) {
        return with(ScenarioKeys.PHI, weight);
    }

    /** In place of any that it has. */
    public Scenario withDelta(Delta shift) {
        return new Scenario(settings.only(key -> !Delta.KEYS.contains(key)).and(shift.settings()));
    }

    public Assignment strategy() {
        return settings.get(ScenarioKeys.STRATEGY);
    }

    public String name() {
        return settings.find(ScenarioKeys.NAME).orElse(strategy().name());
    }
}
