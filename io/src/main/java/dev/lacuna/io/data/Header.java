package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the columns that a plan names. Letter case counts only where two columns differ by nothing else. */
public final class Header {
    private final List<String> names;
    private final FaultList faults;
    private final Map<Integer, String> roles = new HashMap<>();

    Header(List<String> names, FaultList faults) {
        this.names = names;
        this.faults = faults;
    }

    /** If none of these is a column, the likely cause is not their spelling. */
    void requireAny(List<String> wanted) {
        for (String name : wanted) {
            if (!matches(name).isEmpty()) {
                return;
            }
        }
        faults.add(Fault.of("No row near the top looks like this plan's header. Is this another file?"));
    }

    boolean has(String name) {
        return !matches(name).isEmpty();
    }

    /** The column, if exactly one has this name. */
    Optional<Column> find(String name) {
        List<Column> found = matches(name);
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /**
     * As {@link #find}, but it is a fault if there is not exactly one.
     *
     * @param role what the plan wants it for, such as {@code data.arm}
     */
    Optional<Column> require(String name, String role) {
        List<Column> found = matches(name);
        if (found.size() == 1) {
            return Optional.of(found.get(0));
        }
        String wanted = Words.quote(name) + " (" + role + ").";
        String message = found.isEmpty()
                ? "There is no column " + wanted + Words.hint(name, names, "columns")
                : "There are " + found.size() + " columns named " + wanted + " Rename all but one.";
        faults.add("missing columns", Fault.of(message).inColumn(name));
        return Optional.empty();
    }

    /** As {@link #require}, for a role that the column cannot share with another. */
    public Optional<Column> claim(String name, String role) {
        Optional<Column> column = require(name, role);
        String earlier = column.isPresent() ? roles.putIfAbsent(column.get().index(), role) : null;
        if (earlier == null || earlier.equals(role)) {
            return column;
        }
        faults.add(Fault.of("The column " + Words.quote(name) + " cannot be both " + earlier + " and " + role + ".")
                .inColumn(name));
        return Optional.empty();
    }

    private List<Column> matches(String name) {
        var exact = new ArrayList<Column>();
        var loose = new ArrayList<Column>();
        for (int index = 0; index < names.size(); index++) {
            String composed = Labels.of(names.get(index));
            if (composed.equalsIgnoreCase(Labels.of(name))) {
                (names.get(index).equals(name) ? exact : loose).add(new Column(index, names.get(index)));
            }
        }
        return exact.isEmpty() ? loose : exact;
    }
}
