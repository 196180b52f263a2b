package dev.lacuna.engine.key;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A mapping from the user's own labels.
 *
 * @param noun what a label names, such as {@code arm}
 * @param sorted if not, the order written is kept
 */
record ByLabelForm<T>(String noun, Form<T> item, boolean sorted) implements Form<Map<String, T>> {
    @Override
    public Optional<Map<String, T>> read(Value value) {
        if (value.isAbsent()) {
            return Optional.empty();
        }
        return Optional.of(sorted ? value.byLabel(noun, item::read) : value.inOrder(noun, item::read));
    }

    @Override
    public Tree write(Map<String, T> values) {
        var entries = new LinkedHashMap<String, Tree>();
        values.forEach((label, value) -> entries.put(label, item.write(value)));
        return new Tree.Fields(entries);
    }

    @Override
    public Tree.Fields schema() {
        return JsonSchema.type("object")
                .with("minProperties", new Tree.Whole(1))
                .with("additionalProperties", item.schema());
    }
}
