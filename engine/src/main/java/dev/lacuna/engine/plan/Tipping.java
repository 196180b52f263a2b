package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.KeySet;
import dev.lacuna.engine.key.Settings;
import java.util.Optional;

/**
 * Asks which further delta would change a scenario's conclusion at a visit.
 *
 * @param grid how many deltas for each arm the boundary and the map of p-values have; by default, the analysis's
 * @param gaps whether the delta is also added to missing values before the event
 */
public record Tipping(String scenario, String visit, Optional<Integer> grid, boolean gaps) {
    private static final int LARGEST_GRID = 201;

    public Tipping(String scenario, String visit, Optional<Integer> grid) {
        this(scenario, visit, grid, false);
    }

    static Form<Tipping> form() {
        Key<String> scenario =
                Key.of("scenario", Forms.NAME, "A scenario's name.").required();
        Key<String> visit = Key.of("visit", Forms.LABEL, "An analysed visit.").required();
        Key<Integer> grid = Key.of("grid", Forms.integer(2, LARGEST_GRID), "How many deltas for each arm.");
        Key<Boolean> gaps = Key.of(
                        "gaps", Forms.FLAG, "Whether missing values before the event, or with none, are shifted too.")
                .byDefault(false);
        return KeySet.of(scenario, visit, grid, gaps)
                .as(
                        stated -> new Tipping(
                                stated.get(scenario), stated.get(visit), stated.find(grid), stated.get(gaps)),
                        request -> Settings.NONE
                                .with(scenario, request.scenario)
                                .with(visit, request.visit)
                                .withAny(grid, request.grid.orElse(null))
                                .with(gaps, request.gaps));
    }
}
