package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.NumberForm;
import dev.lacuna.engine.key.Settings;
import java.util.List;

/** A shift added to imputed values from the event on: the keys of a scenario that state it. */
public record Delta(Settings settings) {
    public static final Key<List<Double>> AMOUNT = Key.of(
                    "delta.amount", NumberForm.ANY.list().orOne(), "One shift, or one for each visit.")
            .required();

    public static final Key<Kind> KIND = Key.of(
                    "delta.kind", Forms.choice(Kind.values()), "Whether a shifted value feeds later visits.")
            .byDefault(Kind.UNCONDITIONAL);

    public static final Key<Visits> VISITS = Key.of(
                    "delta.visits", Forms.choice(Visits.values()), "Every visit from the event on, or the first.")
            .byDefault(Visits.ALL);

    public static final Key<List<Double>> LAG = Key.of(
            "delta.lag",
            NumberForm.ANY.list(),
            "A weight for each visit since the event; the shift is the running sum of amount times lag.");

    public static final Key<List<String>> ARMS =
            Key.of("delta.arms", Forms.LABEL.list(), "The arms that are shifted; by default, all but the references.");

    public static final Key<Boolean> GAPS = Key.of(
                    "delta.gaps", Forms.FLAG, "Whether missing values before the event, or with none, are shifted too.")
            .byDefault(false);

    public static final List<Key<?>> KEYS = List.of(AMOUNT, KIND, VISITS, LAG, ARMS, GAPS);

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

    /** The same unconditional shift at every visit, in every arm but the references. */
    public static Delta of(double amount) {
        return new Delta(Settings.NONE.with(AMOUNT, List.of(amount)));
    }

    public Delta inArms(List<String> names) {
        return with(ARMS, List.copyOf(names));
    }

    public <T> Delta with(Key<T> key, T value) {
        return new Delta(settings.with(key, value));
    }
}
