package dev.lacuna.engine.key;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value as a document would hold it, ready to be written in any syntax. */
public sealed interface Tree {
    record Null() implements Tree {}

    record Text(String value) implements Tree {}

    record Real(double value) implements Tree {}

    record Whole(long value) implements Tree {}

    record Flag(boolean value) implements Tree {}

    record Items(List<Tree> items) implements Tree {}

    /** A mapping, in the order in which it was built. */
    record Fields(Map<String, Tree> entries) implements Tree {
        public static final Fields NONE = new Fields(Map.of());

        public Fields with(String key, Tree value) {
            var more = new LinkedHashMap<>(entries);
            more.put(key, value);
            return new Fields(Collections.unmodifiableMap(more));
        }

        public Fields with(String key, String text) {
            return with(key, new Text(text));
        }

        /** These entries, then the other's. */
        public Fields and(Fields other) {
            var both = new LinkedHashMap<>(entries);
            both.putAll(other.entries);
            return new Fields(Collections.unmodifiableMap(both));
        }
    }

    static Tree texts(List<String> texts) {
        var items = new ArrayList<Tree>();
        for (String text : texts) {
            items.add(new Text(text));
        }
        return new Items(items);
    }
}
