package dev.lacuna.engine.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What an analysis's estimates are of, in words. A report or a table takes every such name from here.
 *
 * @param mean present if each arm has an estimate of its own
 */
public record Scales(List<Effect> effects, Optional<Mean> mean) {
    /**
     * A kind of comparison between arms.
     *
     * @param name to follow "the", such as {@code difference in mean CHG}
     * @param heading of its table in a terminal; empty if the title has said all
     * @param hasUnits whether it is in the outcome's units, so that its decimals must follow its size
     */
    public record Effect(Estimate.Kind kind, String name, String heading, boolean hasUnits) {}

    /**
     * An arm's own estimate.
     *
     * @param name such as {@code LS mean of CHG}
     * @param noun to follow "its"
     * @param overTime the title of its plot against the visits
     */
    public record Mean(String name, String noun, String overTime) {}

    /** Those of a linear model's means. */
    public static Scales ofMeans(String outcome, boolean hasArms, String heading) {
        return new Scales(
                List.of(new Effect(Estimate.Kind.DIFFERENCE, "difference in mean " + outcome, heading, true)),
                Optional.of(new Mean(
                        (hasArms ? "LS mean of " : "Mean of ") + outcome, "least-squares mean", "Mean trajectories")));
    }

    public Scales and(Effect effect) {
        var more = new ArrayList<>(effects);
        more.add(effect);
        return new Scales(List.copyOf(more), mean);
    }

    /** That of a kind which the analysis estimates. */
    public Effect effect(Estimate.Kind kind) {
        for (Effect effect : effects) {
            if (effect.kind == kind) {
                return effect;
            }
        }
        throw new IllegalArgumentException("The analysis has not described its " + kind);
    }
}
