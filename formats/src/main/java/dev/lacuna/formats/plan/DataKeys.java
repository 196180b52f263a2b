package dev.lacuna.formats.plan;

import dev.lacuna.formats.text.Labels;
import dev.lacuna.formats.text.Words;
import dev.lacuna.formats.tree.Json;
import dev.lacuna.formats.tree.Section;
import dev.lacuna.formats.tree.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys under {@code data}. */
final class DataKeys {
    private DataKeys() {}

    static Optional<DataSpec> read(Section data) {
        String file = data.get("file").name().orElse(null);
        String subject = data.require("subject").name().orElse("");
        String visit = data.require("visit").name().orElse("");
        var spec = new DataSpec(
                file,
                subject,
                visit,
                data.require("arm").name().orElse(""),
                data.require("outcome").name().orElse(""),
                reference(data.require("reference")),
                visits(data.get("visits")),
                where(data.get("where").section()),
                data.get("categorical").list(Value::name).orElse(List.of()),
                data.get("timeVarying").list(Value::name).orElse(List.of()),
                events(data.get("events").section(), subject, visit));
        return data.finish() ? Optional.of(spec) : Optional.empty();
    }

    static void write(Json json, DataSpec data) throws IOException {
        json.startObject();
        json.put("file", data.file());
        json.put("subject", data.subject());
        json.put("visit", data.visit());
        json.put("arm", data.arm());
        json.put("outcome", data.outcome());
        write(json.key("reference"), data.reference());
        json.put("visits", data.visits());
        json.key("where").startObject();
        for (DataSpec.Condition condition : data.where()) {
            json.key(condition.column()).startList();
            for (String label : condition.labels()) {
                json.text(label.isEmpty() ? null : label);
            }
            json.endList();
        }
        json.endObject();
        json.put("categorical", data.categorical());
        json.put("timeVarying", data.timeVarying());
        if (data.events() != null) {
            write(json.key("events"), data.events());
        }
        json.endObject();
    }

    private static void write(Json json, DataSpec.Events events) throws IOException {
        json.startObject();
        json.put("file", events.file());
        json.put("subject", events.subject());
        json.put("visit", events.visit());
        json.put("strategy", events.strategy());
        json.put("reason", events.reason());
        json.endObject();
    }

    private static void write(Json json, DataSpec.Reference reference) throws IOException {
        if (reference instanceof DataSpec.Reference.ByArm byArm) {
            json.startObject();
            for (Map.Entry<String, String> entry : byArm.references().entrySet()) {
                json.put(entry.getKey(), entry.getValue());
            }
            json.endObject();
        } else {
            json.text(((DataSpec.Reference.Common) reference).arm());
        }
    }

    private static DataSpec.Reference reference(Value value) {
        return value.isMapping()
                ? new DataSpec.Reference.ByArm(value.byLabel("arm", Value::label))
                : new DataSpec.Reference.Common(value.label().orElse(""));
    }

    private static DataSpec.@Nullable Events events(Section section, String subject, String visit) {
        var events = new DataSpec.Events(
                section.get("file").name().orElse(null),
                section.get("subject").name().orElse(subject),
                section.get("visit").name().orElse(visit),
                section.get("strategy").name().orElse(null),
                section.get("reason").name().orElse(null));
        return section.finish() ? events : null;
    }

    private static @Nullable List<String> visits(Value value) {
        List<String> visits = value.list(Value::label).orElse(null);
        if (visits != null) {
            if (visits.isEmpty()) {
                value.refuse("lists no visit.");
            }
            var seen = new HashSet<String>();
            for (String visit : visits) {
                if (!seen.add(visit)) {
                    value.refuse("lists " + Words.quote(visit) + " twice.");
                }
            }
        }
        return visits;
    }

    private static List<DataSpec.Condition> where(Section where) {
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
        return List.copyOf(conditions);
    }
}
