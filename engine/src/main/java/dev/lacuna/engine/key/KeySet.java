package dev.lacuna.engine.key;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A mapping with these keys and no others. A path with dots goes through mappings within it. */
public final class KeySet implements Form<Settings> {
    private final List<Key<?>> keys;

    /** Of two declarations with one path, the first counts. */
    public KeySet(List<Key<?>> keys) {
        this.keys = List.copyOf(new LinkedHashSet<>(keys));
    }

    public static KeySet of(Key<?>... keys) {
        return new KeySet(List.of(keys));
    }

    /** A mapping of one key, as that key's value. */
    public static <T> Form<T> holding(Key<T> key) {
        return of(key.required()).as(settings -> settings.get(key), value -> Settings.NONE.with(key, value));
    }

    public List<Key<?>> keys() {
        return keys;
    }

    /** Empty if any key has a fault. */
    @Override
    public Optional<Settings> read(Value value) {
        Section section = value.section();
        Settings settings = read(section, "");
        return section.finish() ? Optional.of(settings) : Optional.empty();
    }

    /**
     * The values that have no fault. The caller finishes the section.
     *
     * @param prefix the section's own path and a dot; empty for the mapping itself
     */
    public Settings read(Section section, String prefix) {
        Settings settings = Settings.NONE;
        for (String name : namesUnder(prefix)) {
            settings = settings.and(readEntry(section, prefix, name));
        }
        return settings;
    }

    /** The same for one entry of the section: a key, or a mapping of keys. */
    public Settings readEntry(Section section, String prefix, String name) {
        Optional<Key<?>> key = keyAt(prefix + name);
        if (key.isPresent()) {
            return read(section, key.get());
        }
        Section inner = section.get(name).section();
        Settings settings = read(inner, prefix + name + ".");
        inner.finish();
        return settings;
    }

    private static <T> Settings read(Section section, Key<T> key) {
        Value value = key.presence() == Key.Presence.REQUIRED ? section.require(key.name()) : section.get(key.name());
        Optional<T> read = value.isAbsent() ? Optional.empty() : key.form().read(value);
        return read.isEmpty()
                ? Settings.NONE
                : Settings.NONE.with(key, read.get()).at(key, value.place());
    }

    /** In the settings' order. A mapping within stands where its first key does. */
    @Override
    public Tree.Fields write(Settings settings) {
        return write(settings, "");
    }

    private Tree.Fields write(Settings settings, String prefix) {
        Tree.Fields fields = Tree.Fields.NONE;
        for (String name : namesUnder(prefix, settings.keys())) {
            Optional<Key<?>> key = keyAt(prefix + name);
            fields = fields.with(
                    name, key.isPresent() ? write(settings, key.get()) : write(settings, prefix + name + "."));
        }
        return fields;
    }

    private static <T> Tree write(Settings settings, Key<T> key) {
        return key.form().write(settings.get(key));
    }

    @Override
    public Tree.Fields schema() {
        return schema("");
    }

    /** That of the mapping at a prefix, as {@link #read(Section, String)} takes it. */
    public Tree.Fields schema(String prefix) {
        Tree.Fields properties = Tree.Fields.NONE;
        var required = new ArrayList<String>();
        for (String name : namesUnder(prefix)) {
            Optional<Key<?>> key = keyAt(prefix + name);
            properties = properties.with(name, key.isPresent() ? schema(key.get()) : schema(prefix + name + "."));
            if (key.isPresent() && key.get().presence() == Key.Presence.REQUIRED) {
                required.add(name);
            }
        }
        Tree.Fields closed = JsonSchema.type("object").with("additionalProperties", new Tree.Flag(false));
        return (required.isEmpty() ? closed : closed.and(JsonSchema.required(required))).with("properties", properties);
    }

    private static Tree.Fields schema(Key<?> key) {
        return Tree.Fields.NONE
                .with("description", key.description())
                .and(key.form().schema());
    }

    @Override
    public List<String> objections(String path, Settings settings) {
        var objections = new ArrayList<String>();
        for (Key<?> key : keys) {
            objections.addAll(settings.objections(path + ".", key));
        }
        return objections;
    }

    @Override
    public List<String> covariates(Settings settings) {
        return settings.covariates();
    }

    private Optional<Key<?>> keyAt(String path) {
        for (Key<?> key : keys) {
            if (key.path().equals(path)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    private Set<String> namesUnder(String prefix) {
        return namesUnder(prefix, keys);
    }

    /** The next part of each path that starts with the prefix. */
    private static Set<String> namesUnder(String prefix, List<Key<?>> keys) {
        var names = new LinkedHashSet<String>();
        for (Key<?> key : keys) {
            if (key.path().startsWith(prefix)) {
                int dot = key.path().indexOf('.', prefix.length());
                names.add(key.path()
                        .substring(prefix.length(), dot < 0 ? key.path().length() : dot));
            }
        }
        return names;
    }
}
