package dev.lacuna.engine.key;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.text.Words;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A mapping in a document. The keys that its reader asks for are the known ones: {@link #finish} refuses the rest. */
public final class Section {
    private final Value self;
    private final FaultList faults;
    private final int faultsBefore;
    private final Map<String, Node.Entry> entries = new LinkedHashMap<>();
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> missing = new LinkedHashSet<>();

    Section(Value self, List<Node.Entry> written, FaultList faults) {
        this.self = self;
        this.faults = faults;
        this.faultsBefore = faults.size();
        for (Node.Entry entry : written) {
            Node.Entry first = entries.putIfAbsent(entry.key(), entry);
            if (first != null) {
                String message = self.subject() + " has the key " + Words.quote(entry.key()) + " twice, on lines "
                        + first.line() + " and " + entry.line() + ".";
                faults.add("repeated keys", Fault.of(message).atRow(entry.line()));
            }
        }
    }

    /** The keys as written, for a mapping whose keys are the user's own. */
    public Set<String> keys() {
        return entries.keySet();
    }

    public Value get(String key) {
        known.add(key);
        Node.Entry entry = entries.get(key);
        return self.child(key, entry == null ? new Node.Null(self.line()) : entry.value());
    }

    /** As {@link #get}, but it is a fault for the value to be absent. */
    public Value require(String key) {
        Value value = get(key);
        if (value.isAbsent()) {
            missing.add(key);
        }
        return value;
    }

    /** Adds the faults of unknown and missing keys, and tells whether this is a mapping with no fault within it. */
    public boolean finish() {
        if (!self.isMapping()) {
            return false;
        }
        for (Node.Entry entry : entries.values()) {
            if (!known.contains(entry.key())) {
                // A misspelt key is one fault, not also a missing one.
                Words.nearest(entry.key(), known).ifPresent(missing::remove);
                String message = self.subject() + " has the key " + Words.quote(entry.key())
                        + ", which this version does not know." + Words.hint(entry.key(), known, "keys here");
                faults.add("unknown keys", Fault.of(message).atRow(entry.line()));
            }
        }
        for (String key : missing) {
            get(key).refuse("is required.");
        }
        return faults.size() == faultsBefore;
    }
}
