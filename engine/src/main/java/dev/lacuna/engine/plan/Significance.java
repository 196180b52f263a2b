package dev.lacuna.engine.plan;

import dev.lacuna.engine.text.Numbers;

/** The level and the sides of a plan's tests and intervals. */
public record Significance(double alpha, Alternative alternative) {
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
        String sides = switch (alternative) {
            case TWO_SIDED -> "Two-sided";
            case LESS -> "One-sided, for " + arm + " being below " + other;
            case GREATER -> "One-sided, for " + arm + " being above " + other;
        };
        return sides + ", at the " + Numbers.exact(alpha) + " level, with no adjustment for multiple " + multiple + ".";
    }
}
