package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.ChoiceForm;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.NumberForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The keys of a scenario, but for its {@link Delta}'s and those that a strategy declares for itself. */
public final class ScenarioKeys {
    public static final Key<String> NAME = Key.of("name", Forms.NAME, "By default, its strategy.");

    /** A file is read with a form that has the strategies' names. */
    public static final Key<Assignment> STRATEGY = Key.of(
                    "strategy",
                    Assignment.form(new ChoiceForm(List.of(), Map.of())),
                    "What outcomes follow after an event, or a map from each reason to that.")
            .byDefault(new Assignment.Same(Assignment.MAR));

    /** It is declared here because the library's {@link Scenario#withPhi} states it. */
    public static final Key<Double> PHI =
            Key.of("phi", NumberForm.fromTo(0, 1), "The weight of the reference arm in extended copy reference.");

    public static final Key<Gaps> GAPS = Key.of(
                    "gaps", Forms.choice(Gaps.values()), "How missing values before the event are imputed.")
            .byDefault(Gaps.MAR)
            .tolerated();

    /** How missing values before the event are imputed. */
    public enum Gaps {
        /** As missing at random, given the visits before the event (Tang, SAS). */
        MAR,
        /** With the later ones, under the strategy's distribution and given every observed visit (rbmi). */
        STRATEGY
    }

    private ScenarioKeys() {}

    /** Every key of a scenario, in the order in which results echo them. */
    public static List<Key<?>> with(List<Key<?>> ofStrategies) {
        var keys = new ArrayList<Key<?>>(List.of(NAME, STRATEGY));
        keys.addAll(ofStrategies);
        keys.add(GAPS);
        keys.addAll(Delta.KEYS);
        return keys;
    }
}
