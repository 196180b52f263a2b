package dev.lacuna.io.data;

import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.JsonSchema;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Tree;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.text.Labels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** A mapping from columns to the labels that a kept row has in them. Unlike anywhere else, null is a value here. */
record ConditionsForm() implements Form<List<DataSpec.Condition>> {
    @Override
    public Optional<List<DataSpec.Condition>> read(Value value) {
        Section where = value.section();
        var conditions = new ArrayList<DataSpec.Condition>();
        for (String column : where.keys()) {
            Value wanted = where.get(column);
            var labels = new ArrayList<String>();
            for (Value item : wanted.isAbsent() ? List.of(wanted) : wanted.items()) {
                labels.add(Labels.of(item.text().orElse("")));
            }
            if (labels.isEmpty()) {
                wanted.refuse("lists no value, so it would keep no row.");
            }
            conditions.add(new DataSpec.Condition(column, List.copyOf(labels)));
        }
        return Optional.of(List.copyOf(conditions));
    }

    @Override
    public Tree write(List<DataSpec.Condition> conditions) {
        var entries = new LinkedHashMap<String, Tree>();
        for (DataSpec.Condition condition : conditions) {
            var labels = new ArrayList<Tree>();
            for (String label : condition.labels()) {
                labels.add(label.isEmpty() ? new Tree.Null() : new Tree.Text(label));
            }
            entries.put(condition.column(), new Tree.Items(labels));
        }
        return new Tree.Fields(entries);
    }

    @Override
    public Tree.Fields schema() {
        Tree.Fields cell = JsonSchema.anyOf(List.of(JsonSchema.scalar(), JsonSchema.type("null")));
        Tree.Fields cells = JsonSchema.type("array").with("items", cell).with("minItems", new Tree.Whole(1));
        return JsonSchema.type("object").with("additionalProperties", JsonSchema.anyOf(List.of(cell, cells)));
    }
}
