package dev.lacuna.engine.plan;

import org.jspecify.annotations.Nullable;

/**
 * What counts as a response: a value within the bounds that are given.
 *
 * @param percent if given, the bounds are on the percent change from baseline
 */
public record Response(
        @Nullable Double atLeast,
        @Nullable Double atMost,
        @Nullable Percent percent) {

    public static Response ofAtMost(double bound) {
        return new Response(null, bound, null);
    }

    public static Response ofAtLeast(double bound) {
        return new Response(bound, null, null);
    }

    /**
     * @param baseline a numeric covariate
     * @param outcomeIsChange whether the outcome is already the change from it
     */
    public record Percent(String baseline, boolean outcomeIsChange) {}
}
