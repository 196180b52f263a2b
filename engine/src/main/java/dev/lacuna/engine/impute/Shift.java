package dev.lacuna.engine.impute;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A scenario's delta, with its defaults filled in.
 *
 * @param amount one for all visits, or one for each
 * @param lag rbmi's rule, one weight for each visit since the event: the shift is the running sum of amount times
 *     lag. Empty if there is none
 * @param arms those that are shifted
 * @param gaps whether a missing value before the event gets its visit's amount too
 */
public record Shift(
        List<Double> amount, Delta.Kind kind, Delta.Visits visits, List<Double> lag, List<String> arms, boolean gaps) {
    /** The scenario's, if it has one. */
    public static Optional<Shift> claim(Claims keys, Trial trial) {
        if (!keys.states(Delta.AMOUNT)) {
            return Optional.empty();
        }
        int visits = trial.visitCount();
        List<Double> amount = keys.get(Delta.AMOUNT, List.of(0.0));
        if (amount.size() != 1 && amount.size() != visits) {
            keys.refuse(
                    Delta.AMOUNT,
                    "delta.amount has " + amount.size() + " values. Give one, or one for each of the " + visits
                            + " visits.");
        }
        List<String> arms = claimArms(keys, trial.arms());
        boolean gaps = keys.get(Delta.GAPS);
        Optional<List<Double>> lag = keys.find(Delta.LAG);
        if (lag.isEmpty()) {
            return Optional.of(new Shift(amount, keys.get(Delta.KIND), keys.get(Delta.VISITS), List.of(), arms, gaps));
        }
        if (lag.get().size() != visits) {
            keys.refuse(Delta.LAG, "delta.lag needs " + visits + " finite values, one for each visit since the event.");
        }
        if (keys.peek(Delta.KIND).equals(Optional.of(Delta.Kind.CONDITIONAL))
                || keys.peek(Delta.VISITS).equals(Optional.of(Delta.Visits.FIRST))) {
            keys.refuse(
                    Delta.LAG, "delta.lag says how the delta carries on, so leave out delta.kind and delta.visits.");
            return Optional.of(new Shift(amount, keys.get(Delta.KIND), keys.get(Delta.VISITS), lag.get(), arms, gaps));
        }
        return Optional.of(new Shift(amount, Delta.Kind.UNCONDITIONAL, Delta.Visits.ALL, lag.get(), arms, gaps));
    }

    private static List<String> claimArms(Claims keys, Arms all) {
        var usual = new ArrayList<String>();
        for (int arm = 0; arm < all.count(); arm++) {
            if (all.isNone() || !all.isReference(arm)) {
                usual.add(all.levels().get(arm));
            }
        }
        List<String> arms = keys.get(Delta.ARMS, List.copyOf(usual));
        if (arms.isEmpty()) {
            keys.refuse(Delta.ARMS, "delta.arms is empty, so the delta would shift nothing.");
        }
        for (String arm : arms) {
            if (!all.levels().contains(arm)) {
                keys.refuse(Delta.ARMS, Words.notAmong("delta.arms", arm, "arms", all.levels()));
            }
        }
        return arms;
    }

    public boolean isConditional() {
        return kind == Delta.Kind.CONDITIONAL;
    }

    /** The shift of a missing value at a visit, for a subject whose event is at another or the same. */
    public double at(int visit, int event) {
        if (visit < event) {
            return gaps ? amountAt(visit) : 0;
        }
        if (lag.isEmpty()) {
            return visits == Delta.Visits.FIRST && visit > event ? 0 : amountAt(visit);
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

    public String describe(ModelScale scale, boolean hasArms) {
        return describeFromEvent(scale, hasArms)
                + (gaps ? " Missing values before the event, or with none, get their visit’s amount too." : "");
    }

    private String describeFromEvent(ModelScale scale, boolean hasArms) {
        String size = Prose.numbers(amount) + scale.deltaUnit() + (amount.size() > 1 ? " (by visit, in order)" : "");
        String values = " is added to the imputed values" + (hasArms ? " in " + Prose.list(arms) : "");
        if (!lag.isEmpty()) {
            return "A cumulative delta" + values + " from the event on: the running sum of " + size
                    + " times the weights " + Prose.numbers(lag) + ", which count visits from the event.";
        }
        String when = switch (visits) {
            case ALL -> " at every visit from the event on";
            case FIRST -> " at the first visit that the event affects";
        };
        String carrying = switch (kind) {
            case UNCONDITIONAL -> ", after imputation, so that it does not carry over to later visits.";
            case CONDITIONAL -> ", visit by visit, so that it carries over to the imputation of later visits.";
        };
        return "A delta of " + size + values + when + carrying;
    }
}
