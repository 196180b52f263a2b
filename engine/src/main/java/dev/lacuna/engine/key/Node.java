package dev.lacuna.engine.key;

import java.util.List;

/** A piece of a YAML or JSON document. Scalars stay text: what they mean is for the reader of each key to say. */
public sealed interface Node {

    /** Where it starts, counted from 1. */
    int line();

    /** A null, or nothing at all. */
    record Null(int line) implements Node {}

    /** A string, number or boolean, as written. */
    record Text(String text, int line) implements Node {}

    /** A list. */
    record Items(List<Node> items, int line) implements Node {}

    /** A mapping, in the order written and with any repeated key. */
    record Entries(List<Entry> entries, int line) implements Node {}

    /** One key of a mapping, and its value. */
    record Entry(String key, Node value, int line) {}
}
