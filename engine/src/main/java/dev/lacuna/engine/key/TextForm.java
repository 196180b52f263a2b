package dev.lacuna.engine.key;

import java.util.List;
import java.util.Optional;

/** Text that is not empty. */
enum TextForm implements Form<String> {
    NAME,
    LABEL,
    COVARIATE;

    @Override
    public Optional<String> read(Value value) {
        return this == LABEL ? value.label() : value.name();
    }

    @Override
    public Tree write(String value) {
        return new Tree.Text(value);
    }

    @Override
    public Tree.Fields schema() {
        return JsonSchema.scalar();
    }

    @Override
    public List<String> covariates(String value) {
        return this == COVARIATE ? List.of(value) : List.of();
    }
}
