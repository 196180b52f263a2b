package dev.lacuna.engine.key;

import java.util.List;

/** Pieces of a JSON Schema, draft 2020-12. */
public final class JsonSchema {
    private JsonSchema() {}

    public static Tree.Fields type(String name) {
        return Tree.Fields.NONE.with("type", name);
    }

    public static Tree.Fields among(List<String> words) {
        return Tree.Fields.NONE.with("enum", Tree.texts(words));
    }

    public static Tree.Fields anyOf(List<? extends Tree> forms) {
        return Tree.Fields.NONE.with("anyOf", new Tree.Items(List.copyOf(forms)));
    }

    public static Tree.Fields required(List<String> keys) {
        return Tree.Fields.NONE.with("required", Tree.texts(keys));
    }

    /** YAML reads 7 as a number and Y as a boolean, though a label is always text. */
    public static Tree.Fields scalar() {
        return Tree.Fields.NONE.with("type", Tree.texts(List.of("string", "number", "boolean")));
    }
}
