package dev.lacuna.engine.key;

import java.util.Optional;

/** True or false. */
record FlagForm() implements Form<Boolean> {
    @Override
    public Optional<Boolean> read(Value value) {
        return value.flag();
    }

    @Override
    public Tree write(Boolean value) {
        return new Tree.Flag(value);
    }

    @Override
    public Tree.Fields schema() {
        return JsonSchema.type("boolean");
    }
}
