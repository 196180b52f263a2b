package dev.lacuna.engine.key;

import dev.lacuna.engine.input.Fault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a plan states, as its components take the keys that they use. Each claim gives a value that is in range, and
 * notes it for the plan that results echo. A stated key that is left {@link #unclaimed} would have been ignored.
 */
public final class Claims {
    private final Settings stated;
    private final Edition edition;
    private final String context;
    private final List<Fault> faults;
    private final Set<Key<?>> claimed = new HashSet<>();
    private final Set<Key<?>> outOfRange = new HashSet<>();
    private final List<Caution> cautions = new ArrayList<>();
    private Settings used = Settings.NONE;

    /** What becomes a warning of the results. */
    public record Caution(boolean isOfData, String message) {}

    /**
     * Adds a fault for each value that is out of range. Its default then stands in, so that more faults can be found.
     *
     * @param context starts the message of each fault
     */
    public Claims(Settings stated, Edition edition, String context, List<Fault> faults) {
        this.edition = edition;
        this.stated = stated;
        this.context = context;
        this.faults = faults;
        for (Key<?> key : stated.keys()) {
            for (String objection : stated.objections("", key)) {
                refuse(key, objection);
                outOfRange.add(key);
            }
        }
    }

    /** The current one, unless an earlier version stored the run. */
    public Edition edition() {
        return edition;
    }

    /** Claims a key that has a fixed default. */
    public <T> T get(Key<T> key) {
        return get(key, key.fixedDefault().orElseThrow());
    }

    /** Claims a key whose default depends on the plan or the trial. */
    public <T> T get(Key<T> key, T byDefault) {
        return use(key, peek(key).orElse(byDefault));
    }

    /** Claims a key that has no default. */
    public <T> Optional<T> find(Key<T> key) {
        claimed.add(key);
        Optional<T> value = peek(key);
        if (value.isPresent()) {
            use(key, value.get());
        }
        return value;
    }

    /**
     * Claims a key for some of its values, of which the first is the default.
     *
     * @param chooser the key, such as {@code model.family}, whose value rules out the others
     */
    public <T> T among(Key<T> key, List<T> allowed, Key<String> chooser) {
        T value = peek(key).orElse(allowed.get(0));
        if (!allowed.contains(value)) {
            inapplicable(key, key.path() + ": " + spell(key.form().write(value)), chooser);
            return use(key, allowed.get(0));
        }
        return use(key, value);
    }

    /** Lets a plan state a value that says only what is so anyway. It is not echoed. */
    public <T> void allow(Key<T> key, T value) {
        if (peek(key).equals(Optional.of(value))) {
            claimed.add(key);
        }
    }

    /** Claims a key, and notes that it ran with this value. */
    public <T> T use(Key<T> key, T value) {
        claimed.add(key);
        used = used.with(key, value);
        return value;
    }

    /** The value of a key that has been claimed. */
    public <T> T used(Key<T> key) {
        return used.get(key);
    }

    /** A stated value, without a claim on it. */
    public <T> Optional<T> peek(Key<T> key) {
        return outOfRange.contains(key) ? Optional.empty() : stated.find(key);
    }

    /** Whether the plan has the key, in range or not. */
    public boolean states(Key<?> key) {
        return stated.has(key);
    }

    /** A fault at the key's line. */
    public void refuse(Key<?> key, String message) {
        faults.add(fault(key, message));
    }

    /** The same fault, to be added once more is known of it. */
    public Fault fault(Key<?> key, String message) {
        return stated.fault(key, context + message);
    }

    /** For the results of a plan that can run, but may not mean what it seems to. */
    public void warn(String message) {
        cautions.add(new Caution(false, context + message));
    }

    /** The same, of something in the data. */
    public void warnOfData(String message) {
        cautions.add(new Caution(true, context + message));
    }

    public List<Caution> cautions() {
        return List.copyOf(cautions);
    }

    /** A fault of the data, or of no one key. */
    public void refuse(Fault fault) {
        faults.add(fault);
    }

    /** A fault at the key's line: "{@code what} does not apply to", then the chooser, which has been claimed. */
    public void inapplicable(Key<?> key, String what, Key<String> chooser) {
        refuse(key, what + " does not apply to " + choice(chooser) + ".");
    }

    /** Such as {@code model.family: normal}. */
    public String choice(Key<String> chooser) {
        return chooser.path() + ": " + used.get(chooser);
    }

    /** Of the whole plan so far. A component that sees it grow knows that its own settings are unsound. */
    public int faultCount() {
        return faults.size();
    }

    /** The stated keys that ask for something which no component does. */
    public List<Key<?>> unclaimed() {
        var keys = new ArrayList<Key<?>>();
        for (Key<?> key : stated.keys()) {
            if (isIgnored(key) && key.presence() != Key.Presence.TOLERATED) {
                keys.add(key);
            }
        }
        return keys;
    }

    /** Whether the plan states a key that nothing has claimed, even with its default. */
    public boolean isIdle(Key<?> key) {
        return stated.has(key) && !claimed.contains(key);
    }

    /** The values that were used, and any that were tolerated. */
    public Settings echo() {
        return used.and(stated.only(key -> isIgnored(key) && key.presence() == Key.Presence.TOLERATED));
    }

    private boolean isIgnored(Key<?> key) {
        return !claimed.contains(key) && !stated.find(key).equals(key.fixedDefault());
    }

    private static String spell(Tree value) {
        if (value instanceof Tree.Items list) {
            var items = new ArrayList<String>();
            list.items().forEach(item -> items.add(spell(item)));
            return items.size() == 1 ? items.get(0) : items.toString();
        }
        if (value instanceof Tree.Flag flag) {
            return Boolean.toString(flag.value());
        }
        return value instanceof Tree.Text text ? text.value() : "this value";
    }
}
