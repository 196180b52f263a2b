package dev.lacuna.engine.plan;

import org.jspecify.annotations.Nullable;

/**
 * Asks which further delta would change a scenario's conclusion at a visit.
 *
 * @param grid how many deltas for each arm the boundary and the map of p-values have
 */
public record Tipping(
        String scenario, String visit, @Nullable Integer grid) {}
