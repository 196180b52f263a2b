package dev.lacuna.engine.key;

import dev.lacuna.engine.text.Spelling;
import java.util.Optional;
import java.util.stream.Stream;

/** One of an enum's constants, as {@link Spelling} spells them. */
record EnumForm<E extends Enum<E>>(E[] constants) implements Form<E> {
    @Override
    public Optional<E> read(Value value) {
        return value.choice(constants);
    }

    @Override
    public Tree write(E value) {
        return new Tree.Text(Spelling.of(value));
    }

    @Override
    public Tree.Fields schema() {
        return JsonSchema.among(Stream.of(constants).map(Spelling::of).toList());
    }
}
