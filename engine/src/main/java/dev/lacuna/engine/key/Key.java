package dev.lacuna.engine.key;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one key of a plan. The reader, the writer and the schema all follow from it.
 *
 * @param path such as {@code model.prior.df}; for a key of a scenario or another mapping, from that mapping
 * @param fixedDefault its default, if that is the same in every plan. To state it asks for nothing, so it is no fault
 *     even where the key does not apply
 */
public record Key<T>(String path, Form<T> form, String description, Optional<T> fixedDefault, Presence presence) {
    public enum Presence {
        OPTIONAL,
        /** Wherever its mapping is written. */
        REQUIRED,
        /** Released plans could state it where it does nothing, so they still can, with a warning. */
        TOLERATED
    }

    public static <T> Key<T> of(String path, Form<T> form, String description) {
        return new Key<>(path, form, description, Optional.empty(), Presence.OPTIONAL);
    }

    public Key<T> byDefault(T value) {
        return new Key<>(path, form, description, Optional.of(value), presence);
    }

    public Key<T> required() {
        return new Key<>(path, form, description, fixedDefault, Presence.REQUIRED);
    }

    public Key<T> tolerated() {
        return new Key<>(path, form, description, fixedDefault, Presence.TOLERATED);
    }

    /** The same key, read more strictly: for one whose choices only the list of components knows. */
    public Key<T> withForm(Form<T> other) {
        return new Key<>(path, other, description, fixedDefault, presence);
    }

    /** The last part of its path. */
    public String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** A key is known by its path. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key<?> key && path.equals(key.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    @Override
    public String toString() {
        return path;
    }
}
