package dev.lacuna.engine.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shift added to imputed values from the event on.
 *
 * @param amount one for all visits, or one per visit
 * @param arms by default, all but the references
 */
public record Delta(
        List<Double> amount,
        Kind kind,
        Visits visits,
        @Nullable List<String> arms) {

    public Delta {
        amount = List.copyOf(amount);
    }

    /** The same unconditional shift at every visit, in every arm but the references. */
    public static Delta of(double amount) {
        return new Delta(List.of(amount), Kind.UNCONDITIONAL, Visits.ALL, null);
    }

    /** Whether a shifted value feeds later visits (conditional) or not. */
    public enum Kind {
        UNCONDITIONAL,
        CONDITIONAL
    }

    /** Every visit from the event on, or the first of them only. */
    public enum Visits {
        ALL,
        FIRST
    }
}
