package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.ChoiceForm;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.Settings;
import java.util.List;
import java.util.Map;

/** The lists at the top of a plan. */
public final class PlanKeys {
    /** The strategies add their own keys to the form by which a file is read. */
    public static final Key<List<Scenario>> SCENARIOS = Key.of(
                    "scenarios",
                    new ScenariosForm(new ChoiceForm(List.of(), Map.of()), List.of()),
                    "What is assumed after an intercurrent event.")
            .byDefault(List.of(new Scenario(Settings.NONE)));

    public static final Key<List<Tipping>> TIPPING_POINTS = Key.of(
                    "tippingPoints",
                    Tipping.form().list(),
                    "Requests for the further delta that would change a conclusion.")
            .byDefault(List.of());

    private PlanKeys() {}
}
