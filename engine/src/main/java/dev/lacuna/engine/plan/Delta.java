package dev.lacuna.engine.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shift added to imputed values from the event on.
 *
 * @param amount one for all visits, or one per visit
 * @param lag rbmi's rule, one weight per visit since the event: the shift is the running sum of amount times lag
 * @param arms by default, all but the references
 */
public record Delta(
        List<Double> amount,
        Kind kind,
        Visits visits,
        @Nullable List<Double> lag,
        @Nullable List<String> arms) {

    public Delta {
        amount = List.copyOf(amount);
    }

    /** The same unconditional shift at every visit, in every arm but the references. */
    public static Delta of(double amount) {
        return new Delta(List.of(amount), Kind.UNCONDITIONAL, Visits.ALL, null, null);
    }

    public Delta inArms(List<String> names) {
        return new Delta(amount, kind, visits, lag, List.copyOf(names));
    }

    /** The shift at a visit, for a subject whose event is at that visit or an earlier one. */
    public double at(int visit, int event) {
        if (lag == null) {
            return visits == Visits.FIRST && visit > event ? 0 : amountAt(visit);
        }
        double sum = 0;
        for (int j = event; j <= visit; j++) {
            sum += amountAt(j) * lag.get(j - event);
        }
        return sum;
    }

    private double amountAt(int visit) {
        return amount.get(amount.size() == 1 ? 0 : visit);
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
