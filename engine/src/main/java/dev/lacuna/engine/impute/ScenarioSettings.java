package dev.lacuna.engine.impute;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A scenario with its defaults filled in.
 *
 * @param stated as the plan has it, for the lines of faults
 * @param named the assumption of each strategy that the scenario or its table of events names
 * @param mar that of a subject with no event
 */
public record ScenarioSettings(
        Scenario stated, List<Assumption> named, Assumption mar, ScenarioKeys.Gaps gaps, Optional<Shift> shift) {
    /** What starts the message of each of a scenario's faults. */
    public static String context(Scenario scenario) {
        return "Scenario \"" + scenario.name() + "\": ";
    }

    /** The names of the strategies that a scenario can give to the events of this trial. */
    public static Set<String> strategiesOf(Scenario scenario, Trial trial) {
        if (scenario.strategy() instanceof Assignment.Same same) {
            return Set.of(same.strategy());
        }
        if (scenario.strategy() instanceof Assignment.ByReason byReason) {
            return Set.copyOf(byReason.strategies().values());
        }
        var names = new HashSet<String>();
        for (IntercurrentEvent event : Objects.requireNonNullElse(trial.events(), List.<IntercurrentEvent>of())) {
            if (event.strategy() != null) {
                names.add(event.strategy());
            }
        }
        return names;
    }

    public String name() {
        return stated.name();
    }

    /** Whether every event is missing at random, whatever the trial's table says. */
    public boolean isPlainMar() {
        return stated.strategy().equals(new Assignment.Same(mar.name()));
    }

    Assumption assumption(String strategy) {
        for (Assumption assumption : named) {
            if (assumption.name().equals(strategy)) {
                return assumption;
            }
        }
        throw new IllegalArgumentException("The scenario does not name " + strategy);
    }

    /** A fault at the scenario's line. */
    public Fault fault(String message) {
        return stated.settings().fault(ScenarioKeys.NAME, context(stated) + message);
    }
}
