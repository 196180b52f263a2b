package dev.lacuna.engine.key;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A form whose values are another's, converted. */
record ConvertedForm<S, T>(Form<S> inner, Function<S, T> to, Function<T, S> from) implements Form<T> {
    @Override
    public Optional<T> read(Value value) {
        return inner.read(value).map(to);
    }

    @Override
    public Tree write(T value) {
        return inner.write(from.apply(value));
    }

    @Override
    public Tree.Fields schema() {
        return inner.schema();
    }

    @Override
    public List<String> objections(String path, T value) {
        return inner.objections(path, from.apply(value));
    }

    @Override
    public List<String> covariates(T value) {
        return inner.covariates(from.apply(value));
    }
}
