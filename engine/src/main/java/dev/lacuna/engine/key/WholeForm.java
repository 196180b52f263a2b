package dev.lacuna.engine.key;

import java.util.List;
import java.util.Optional;

/** A whole number from one end to the other. */
record WholeForm(long least, long most, boolean fitsInt) implements Form<Long> {
    @Override
    public Optional<Long> read(Value value) {
        return fitsInt ? value.integer().map(Integer::longValue) : value.longInteger();
    }

    @Override
    public Tree write(Long value) {
        return new Tree.Whole(value);
    }

    @Override
    public Tree.Fields schema() {
        Tree.Fields schema = JsonSchema.type("integer");
        if (least > Long.MIN_VALUE) {
            schema = schema.with("minimum", new Tree.Whole(least));
        }
        return most < Long.MAX_VALUE ? schema.with("maximum", new Tree.Whole(most)) : schema;
    }

    @Override
    public List<String> objections(String path, Long value) {
        if (value < least) {
            return List.of(path + " must be at least " + least + ".");
        }
        return value > most ? List.of(path + " must be at most " + most + ".") : List.of();
    }
}
