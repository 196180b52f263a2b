package dev.lacuna.engine.key;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a key's value may be: how it is read, how it is written back, and its schema. {@link Forms} has the usual. */
public interface Form<T> {
    /** Empty if the value is absent, or has a fault, which the value then holds. */
    Optional<T> read(Value value);

    Tree write(T value);

    Tree.Fields schema();

    /** A sentence for each way in which a value of the right type is out of range. */
    default List<String> objections(String path, T value) {
        return List.of();
    }

    /** The covariates that a value names, which the trial must then have. */
    default List<String> covariates(T value) {
        return List.of();
    }

    /** A list of these. A list of one may be written as its item. */
    default ListForm<T> list() {
        return new ListForm<>(this, false, 0);
    }

    /** The same text as another type. */
    default <R> Form<R> as(Function<T, R> to, Function<R, T> from) {
        return new ConvertedForm<>(this, to, from);
    }
}
