package dev.lacuna.io.plan;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Node;
import dev.lacuna.io.data.DataKeys;
import dev.lacuna.io.data.DataSpec;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a plan's data section was written. The engine places its faults at its own keys, but knows none of these. */
public final class PlanLines {
    /** The last in a message, since an earlier one may be a file such as data.csv. */
    private static final String KEY = "(?s).*\\b(data(\\.\\w+){1,2})";

    private final String file;
    private final Node document;

    PlanLines(String file, Node document) {
        this.file = file;
        this.document = document;
    }

    /** A fault that is in no file, at the key of the data section that it names, if it names one. */
    public Fault atNamedKey(Fault fault) {
        Matcher key = Pattern.compile(KEY).matcher(fault.message());
        return fault.file() == null && key.lookingAt() ? at(key.group(1), fault) : fault;
    }

    /** The same, or else at the key that names its column, or else at the section. */
    public Fault locate(Fault unplaced, DataSpec data) {
        Fault fault = atNamedKey(unplaced);
        if (fault.file() != null) {
            return fault;
        }
        String column = Objects.requireNonNullElse(fault.column(), "");
        if (column.equalsIgnoreCase(data.outcome())) {
            return at((data.wide().isEmpty() ? DataKeys.OUTCOME : DataKeys.WIDE).path(), fault);
        }
        return at(column.equalsIgnoreCase(data.arm()) ? DataKeys.ARM.path() : "data", fault);
    }

    /** At as much of the path as the plan has. */
    private Fault at(String path, Fault fault) {
        Node node = document;
        int line = document.line();
        for (String name : path.split("\\.", -1)) {
            Optional<Node.Entry> entry = node instanceof Node.Entries mapping
                    ? mapping.entries().stream()
                            .filter(each -> each.key().equals(name))
                            .findFirst()
                    : Optional.empty();
            if (entry.isEmpty()) {
                break;
            }
            node = entry.get().value();
            line = entry.get().line();
        }
        return fault.inFile(file).atRow(line);
    }
}
