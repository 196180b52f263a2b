package dev.lacuna.engine.plan;

import dev.lacuna.engine.text.Numbers;
import java.util.Optional;

/**
 * The level and the sides of a plan's tests and intervals.
 *
 * @param margin a difference between arms under the null hypothesis, if that is stated
 */
public record Significance(double alpha, Alternative alternative, Optional<Double> margin) {
    /** What a difference is tested against. */
    public double nullDifference() {
        return margin.orElse(0.0);
    }

    public boolean isTwoSided() {
        return alternative == Alternative.TWO_SIDED;
    }

    /** The tests of a parallel trial, in words. */
    public String describeByVisit() {
        return describe("an arm", "its reference", "visits, arms or scenarios");
    }

    /**
     * The tests, in words.
     *
     * @param multiple what there are several of
     */
    public String describe(String arm, String other, String multiple) {
        String plusMargin = margin.isPresent() ? " plus a margin" : "";
        String sides = switch (alternative) {
            case TWO_SIDED -> "Two-sided";
            case LESS -> "One-sided, for " + arm + " being below " + other + plusMargin;
            case GREATER -> "One-sided, for " + arm + " being above " + other + plusMargin;
        };
        return sides + ", at the " + Numbers.exact(alpha) + " level, with no adjustment for multiple " + multiple + "."
                + margin.map(value -> " A difference is tested against the margin of " + Numbers.exact(value)
                                + ", not against 0.")
                        .orElse("");
    }
}
