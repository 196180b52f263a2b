package dev.lacuna.engine.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A value that can be written in several ways, each of which gives its own subtype. */
public final class Cases<T> implements Form<T> {
    private final List<Case<? extends T>> cases;

    private record Case<S>(Predicate<Value> isWritten, Class<S> type, Form<S> form) {
        Tree write(Object value) {
            return form.write(type.cast(value));
        }

        List<String> objections(String path, Object value) {
            return form.objections(path, type.cast(value));
        }
    }

    public Cases() {
        this(List.of());
    }

    private Cases(List<Case<? extends T>> cases) {
        this.cases = cases;
    }

    /** The first case whose test a value passes reads it. */
    public <S extends T> Cases<T> when(Predicate<Value> isWritten, Class<S> type, Form<S> form) {
        var more = new ArrayList<>(cases);
        more.add(new Case<>(isWritten, type, form));
        return new Cases<>(more);
    }

    public <S extends T> Form<T> otherwise(Class<S> type, Form<S> form) {
        return when(value -> true, type, form);
    }

    @Override
    public Optional<T> read(Value value) {
        for (Case<? extends T> one : cases) {
            if (one.isWritten.test(value)) {
                return one.form.read(value).map(read -> read);
            }
        }
        throw new IllegalStateException("The cases have no otherwise");
    }

    @Override
    public Tree write(T value) {
        return caseOf(value).write(value);
    }

    @Override
    public Tree.Fields schema() {
        return JsonSchema.anyOf(
                cases.stream().map(one -> one.form.schema()).distinct().toList());
    }

    @Override
    public List<String> objections(String path, T value) {
        return caseOf(value).objections(path, value);
    }

    private Case<? extends T> caseOf(T value) {
        for (Case<? extends T> one : cases) {
            if (one.type.isInstance(value)) {
                return one;
            }
        }
        throw new IllegalArgumentException("No case for " + value);
    }
}
