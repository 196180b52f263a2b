package dev.lacuna.engine.key;

import dev.lacuna.engine.input.Fault;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Values for some keys, in order, each of its key's type. Where they were written is no part of their equality. */
public final class Settings {
    public static final Settings NONE = new Settings(Map.of(), Map.of());

    private final Map<Key<?>, Object> values;
    private final Map<Key<?>, Place> places;

    private Settings(Map<Key<?>, Object> values, Map<Key<?>, Place> places) {
        this.values = values;
        this.places = places;
    }

    public List<Key<?>> keys() {
        return List.copyOf(values.keySet());
    }

    public boolean has(Key<?> key) {
        return values.containsKey(key);
    }

    @SuppressWarnings("unchecked") // Only with() puts a value in, and it takes the key's type.
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable((T) values.get(key));
    }

    /** The value of a key that is required, or has a fixed default. */
    public <T> T get(Key<T> key) {
        Optional<T> value = find(key);
        return value.isPresent() ? value.get() : key.fixedDefault().orElseThrow();
    }

    public <T> Settings with(Key<T> key, T value) {
        var more = new LinkedHashMap<>(values);
        more.put(key, value);
        return new Settings(more, places);
    }

    /** With the value if there is one. */
    public <T> Settings withAny(Key<T> key, @Nullable T value) {
        return value == null ? this : with(key, value);
    }

    public Settings at(Key<?> key, Place place) {
        var more = new HashMap<>(places);
        more.put(key, place);
        return new Settings(values, more);
    }

    /** These, then the other's, which win where both have a key. */
    public Settings and(Settings other) {
        if (other.values.isEmpty() && other.places.isEmpty()) {
            return this;
        }
        var bothValues = new LinkedHashMap<>(values);
        bothValues.putAll(other.values);
        var bothPlaces = new HashMap<>(places);
        bothPlaces.putAll(other.places);
        return new Settings(bothValues, bothPlaces);
    }

    public Settings only(Predicate<Key<?>> kept) {
        var fewer = new LinkedHashMap<>(values);
        fewer.keySet().removeIf(kept.negate());
        return new Settings(fewer, places);
    }

    /** With these keys first, in this order. */
    public Settings inOrder(List<Key<?>> order) {
        var ordered = new LinkedHashMap<Key<?>, Object>();
        for (Key<?> key : order) {
            if (has(key)) {
                ordered.putIfAbsent(key, values.get(key));
            }
        }
        ordered.putAll(values);
        return new Settings(ordered, places);
    }

    /** With the fixed default of each of these keys that has one, and no value yet. */
    public Settings withFixedDefaults(List<Key<?>> keys) {
        var more = new LinkedHashMap<>(values);
        for (Key<?> key : keys) {
            key.fixedDefault().ifPresent(value -> more.putIfAbsent(key, value));
        }
        return new Settings(more, places);
    }

    /** A fault at the line of a key, if that was written in a file. */
    public Fault fault(Key<?> key, String message) {
        return locate(key, Fault.of(message));
    }

    /** The same for a fault that has been made. */
    public Fault locate(Key<?> key, Fault fault) {
        Place place = places.get(key);
        return place == null ? fault : place.locate(fault);
    }

    /** A sentence for each way in which the key's value, if it has one, is out of range. */
    public <T> List<String> objections(String prefix, Key<T> key) {
        Optional<T> value = find(key);
        return value.isEmpty() ? List.of() : key.form().objections(prefix + key.path(), value.get());
    }

    /** Every covariate that a value names, once. */
    public List<String> covariates() {
        var names = new LinkedHashSet<String>();
        for (Key<?> key : values.keySet()) {
            names.addAll(covariates(key));
        }
        return List.copyOf(names);
    }

    private <T> List<String> covariates(Key<T> key) {
        return key.form().covariates(get(key));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
