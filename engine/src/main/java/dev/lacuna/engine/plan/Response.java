package dev.lacuna.engine.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What counts as a response: a value within the bounds that are given, or one of some levels.
 *
 * @param percent if given, the bounds are on the percent change from baseline
 */
public record Response(
        @Nullable Double atLeast,
        @Nullable Double atMost,
        @Nullable List<String> levels,
        @Nullable Percent percent) {

    public static Response ofAtLeast(double bound) {
        return new Response(bound, null, null, null);
    }

    public static Response ofLevels(List<String> levels) {
        return new Response(null, null, List.copyOf(levels), null);
    }

    public boolean hasBound() {
        return atLeast != null || atMost != null;
    }

    public boolean isWithinBounds(double value) {
        return (atLeast == null || value >= atLeast) && (atMost == null || value <= atMost);
    }

    /**
     * @param baseline a numeric covariate
     * @param outcomeIsChange whether the outcome is already the change from it
     */
    public record Percent(String baseline, boolean outcomeIsChange) {}
}
