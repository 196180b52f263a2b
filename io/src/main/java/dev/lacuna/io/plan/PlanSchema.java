package dev.lacuna.io.plan;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.key.JsonSchema;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.KeySet;
import dev.lacuna.engine.key.Tree;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.io.data.DataKeys;
import dev.lacuna.io.data.TableShape;
import dev.lacuna.io.tree.Json;
import java.util.ArrayList;
import java.util.List;

/** The JSON Schema of a plan, from the declarations by which it is read. docs/plan.schema.json is a copy. */
public final class PlanSchema {
    private PlanSchema() {}

    public static byte[] write() {
        var keys = new ArrayList<Key<?>>(List.of(PlanFile.VERSION_KEY));
        keys.addAll(PlanFile.KEYS.keys());
        Tree.Fields schema = Tree.Fields.NONE
                .with("$schema", "https://json-schema.org/draft/2020-12/schema")
                .with("title", "Lacuna plan")
                .and(new KeySet(keys).schema())
                .and(JsonSchema.required(List.of(PlanFile.VERSION_KEY.name(), "data")))
                .with("allOf", new Tree.Items(List.of(ofData(columns()), arms())));
        return Json.document(json -> json.tree(schema));
    }

    /** A table is wide, or has its shape's column of visits and one of outcomes. An arm goes with a reference. */
    private static Tree.Fields columns() {
        var forms = new ArrayList<Tree>(List.of(JsonSchema.required(List.of(DataKeys.WIDE.name()))));
        for (TableShape shape : TableShapes.ALL) {
            forms.add(JsonSchema.required(List.of(shape.visitKey().name(), DataKeys.OUTCOME.name())));
        }
        Tree.Fields together = Tree.Fields.NONE
                .with(DataKeys.ARM.name(), Tree.texts(List.of(DataKeys.REFERENCE.name())))
                .with(DataKeys.REFERENCE.name(), Tree.texts(List.of(DataKeys.ARM.name())));
        return Tree.Fields.NONE.with("oneOf", new Tree.Items(forms)).with("dependentRequired", together);
    }

    /** Only some families may do without arms. */
    private static Tree.Fields arms() {
        List<String> without = Components.ALL.families().stream()
                .filter(family -> !family.needsArms())
                .map(ModelFamily::name)
                .toList();
        return Tree.Fields.NONE
                .with("if", having("model", having(ModelKeys.FAMILY.name(), JsonSchema.among(without))))
                .with("else", ofData(JsonSchema.required(List.of(DataKeys.ARM.name()))));
    }

    private static Tree.Fields ofData(Tree.Fields schema) {
        return having("data", schema);
    }

    private static Tree.Fields having(String key, Tree.Fields schema) {
        return JsonSchema.required(List.of(key)).with("properties", Tree.Fields.NONE.with(key, schema));
    }
}
