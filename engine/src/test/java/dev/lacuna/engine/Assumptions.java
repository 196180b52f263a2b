package dev.lacuna.engine;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.impute.Assumption;

/** The strategies that have no settings, by name. */
public final class Assumptions {
    private Assumptions() {}

    public static Assumption named(String strategy) {
        return (Assumption)
                Components.named(Components.ALL.strategies(), strategy).orElseThrow();
    }
}
