package dev.lacuna.engine.plan;

import dev.lacuna.engine.outcome.Slack;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What counts as a response: a value within bounds, ends included, or one of some levels.
 *
 * @param atLeast infinite if there is no such bound; likewise {@code atMost}
 * @param percent if present, the bounds are on the percent change from baseline
 */
public record Response(double atLeast, double atMost, Optional<List<String>> levels, Optional<Percent> percent) {
    /**
     * @param baseline a numeric covariate
     * @param outcomeIsChange whether the outcome is already the change from it
     */
    public record Percent(String baseline, boolean outcomeIsChange) {}

    public static Response within(double atLeast, double atMost) {
        return new Response(atLeast, atMost, Optional.empty(), Optional.empty());
    }

    public static Response ofAtLeast(double bound) {
        return within(bound, Double.POSITIVE_INFINITY);
    }

    public static Response ofLevels(List<String> levels) {
        return new Response(
                Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Optional.of(List.copyOf(levels)), Optional.empty());
    }

    public boolean hasBound() {
        return Double.isFinite(atLeast) || Double.isFinite(atMost);
    }

    /** Allowing for floating-point error. */
    public boolean isWithinBounds(double value, Slack slack) {
        return value >= atLeast - slack.at(atLeast) && value <= atMost + slack.at(atMost);
    }

    /** To follow "a response is". */
    public String describe(String outcome) {
        if (levels.isPresent()) {
            return outcome + " equal to " + Prose.list(levels.get(), "or");
        }
        String unit = percent.isPresent() ? "%" : "";
        var bounds = new ArrayList<String>();
        if (Double.isFinite(atLeast)) {
            bounds.add("at least " + Numbers.exact(atLeast) + unit);
        }
        if (Double.isFinite(atMost)) {
            bounds.add("at most " + Numbers.exact(atMost) + unit);
        }
        String value = percent.isPresent() ? "a change from " + percent.get().baseline() : "a value of " + outcome;
        return value + " of " + Prose.list(bounds);
    }
}
