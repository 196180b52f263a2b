package dev.lacuna.io.plan;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Dialect;
import dev.lacuna.io.text.Encodings;
import dev.lacuna.io.tree.Json;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys under {@code data}. */
final class DataKeys {
    private DataKeys() {}

    static Optional<DataSpec> read(Section data, ModelSpec.Family family) {
        String file = data.get("file").name().orElse(null);
        Dialect dialect = dialect(data, "data");
        String subject = data.require("subject").name().orElse("");
        Value wideKey = data.get("wide");
        boolean isWide = !wideKey.isAbsent() && family != ModelSpec.Family.CROSSOVER;
        Map<String, String> wide = isWide ? wideKey.inOrder("visit", Value::name) : Map.of();
        DataSpec.Crossover crossover = crossover(data, family);
        Value visitKey = data.get("visit");
        String visit = longColumn(data, crossover != null && !isWide ? "period" : "visit", isWide);
        boolean hasArms = !data.get("arm").isAbsent();
        String outcome = longColumn(data, "outcome", isWide);
        hasArms |= !data.get("reference").isAbsent() || family != ModelSpec.Family.LATENT_GROWTH;
        var spec = new DataSpec(
                file,
                dialect,
                subject,
                visit,
                crossover,
                hasArms ? data.require("arm").name().orElse("") : null,
                outcome,
                wide,
                hasArms ? reference(data.require("reference")) : null,
                visits(data.get("visits"), wide),
                where(data.get("where").section()),
                data.get("categorical").list(Value::name).orElse(List.of()),
                data.get("timeVarying").list(Value::name).orElse(List.of()),
                subjects(data.get("subjects").section()),
                events(data.get("events").section(), subject, visit));
        if (!wide.isEmpty() && !spec.timeVarying().isEmpty()) {
            data.get("timeVarying").refuse("needs a long table, so it cannot go with data.wide.");
        }
        if (family == ModelSpec.Family.CROSSOVER) {
            refuse(visitKey, "does not apply to a crossover trial, which has data.period instead.");
            refuse(wideKey, "does not apply to a crossover trial, which needs a long table.");
            refuse(
                    data.get("events"),
                    "does not apply to a crossover trial, whose missing values are all missing at random.");
            if (!spec.timeVarying().isEmpty()) {
                data.get("timeVarying").refuse("does not apply to a crossover trial, which has no covariates.");
            }
            if (spec.reference() instanceof DataSpec.Reference.ByArm) {
                data.get("reference").refuse("must be one treatment in a crossover trial.");
            }
        }
        return data.finish() ? Optional.of(spec) : Optional.empty();
    }

    /** Not null if the plan means a crossover trial, by its family or, as a fault, by data.period alone. */
    private static DataSpec.@Nullable Crossover crossover(Section data, ModelSpec.Family family) {
        Value period = data.get("period");
        Value measure = data.get("measure");
        if (family == ModelSpec.Family.CROSSOVER) {
            return new DataSpec.Crossover(measure.name().orElse(null));
        }
        refuse(period, "needs model.family: crossover.");
        refuse(measure, "needs model.family: crossover. To analyse one of several outcomes, use data.where.");
        return period.isAbsent() ? null : new DataSpec.Crossover(null);
    }

    private static void refuse(Value unwanted, String predicate) {
        if (!unwanted.isAbsent()) {
            unwanted.refuse(predicate);
        }
    }

    static void write(Json json, DataSpec data) throws IOException {
        json.startObject();
        json.put("file", data.file());
        write(json, data.dialect());
        json.put("subject", data.subject());
        if (!data.wide().isEmpty()) {
            write(json.key("wide"), data.wide());
        }
        if (data.crossover() != null) {
            json.put("period", data.visit());
            json.put("measure", data.crossover().measure());
        } else if (data.wide().isEmpty()) {
            json.put("visit", data.visit());
        }
        json.put("arm", data.arm());
        json.put("outcome", data.wide().isEmpty() ? data.outcome() : null);
        if (data.reference() != null) {
            write(json.key("reference"), data.reference());
        }
        json.put("visits", data.visits());
        write(json.key("where"), data.where());
        json.put("categorical", data.categorical());
        json.put("timeVarying", data.timeVarying());
        if (data.subjects() != null) {
            json.key("subjects").startObject();
            json.put("file", data.subjects().file());
            write(json, data.subjects().dialect());
            write(json.key("where"), data.subjects().where());
            json.endObject();
        }
        if (data.events() != null) {
            write(json.key("events"), data.events());
        }
        json.endObject();
    }

    private static void write(Json json, DataSpec.Events events) throws IOException {
        json.startObject();
        json.put("file", events.file());
        write(json, events.dialect());
        json.put("subject", events.subject());
        json.put("visit", events.visit());
        json.put("strategy", events.strategy());
        json.put("reason", events.reason());
        json.endObject();
    }

    private static void write(Json json, DataSpec.Reference reference) throws IOException {
        if (reference instanceof DataSpec.Reference.ByArm byArm) {
            write(json, byArm.references());
        } else {
            json.text(((DataSpec.Reference.Common) reference).arm());
        }
    }

    private static void write(Json json, Map<String, String> entries) throws IOException {
        json.startObject();
        for (Map.Entry<String, String> entry : entries.entrySet()) {
            json.put(entry.getKey(), entry.getValue());
        }
        json.endObject();
    }

    private static void write(Json json, List<DataSpec.Condition> where) throws IOException {
        json.startObject();
        for (DataSpec.Condition condition : where) {
            json.key(condition.column()).startList();
            for (String label : condition.labels()) {
                json.text(label.isEmpty() ? null : label);
            }
            json.endList();
        }
        json.endObject();
    }

    private static void write(Json json, Dialect dialect) throws IOException {
        json.put("sheet", dialect.sheet());
        json.put(
                "encoding",
                dialect.encoding() == null ? null : dialect.encoding().name());
        json.put("decimal", dialect.decimal());
    }

    private static Dialect dialect(Section section, String path) {
        return new Dialect(
                path,
                section.get("sheet").name().orElse(null),
                encoding(section.get("encoding")),
                section.get("decimal").choice(Dialect.Decimal.values()).orElse(null));
    }

    private static @Nullable Charset encoding(Value value) {
        Optional<String> name = value.name();
        if (name.isEmpty()) {
            return null;
        }
        Charset charset = Encodings.named(name.get()).orElse(null);
        if (charset == null) {
            value.refuse(
                    "cannot be " + Words.quote(name.get()) + ". Name a code page such as windows-1250 or Shift_JIS.");
            return null;
        }
        // UTF-16 and UTF-32 are told from the content, and must not be applied to single cells.
        return charset.name().matches(".*UTF-(16|32).*") ? null : charset;
    }

    /** A column that only a long table has. For a wide one, the key's own name stands in. */
    private static String longColumn(Section data, String key, boolean isWide) {
        if (!isWide) {
            return data.require(key).name().orElse("");
        }
        refuse(data.get(key), "cannot go with data.wide, which names the visits and their columns.");
        return key;
    }

    private static DataSpec.@Nullable Subjects subjects(Section section) {
        var subjects = new DataSpec.Subjects(
                section.get("file").name().orElse(null),
                dialect(section, "data.subjects"),
                where(section.get("where").section()));
        return section.finish() ? subjects : null;
    }

    private static DataSpec.Reference reference(Value value) {
        return value.isMapping()
                ? new DataSpec.Reference.ByArm(value.byLabel("arm", Value::label))
                : new DataSpec.Reference.Common(value.label().orElse(""));
    }

    private static DataSpec.@Nullable Events events(Section section, String subject, String visit) {
        var events = new DataSpec.Events(
                section.get("file").name().orElse(null),
                dialect(section, "data.events"),
                section.get("subject").name().orElse(subject),
                section.get("visit").name().orElse(visit),
                section.get("strategy").name().orElse(null),
                section.get("reason").name().orElse(null));
        return section.finish() ? events : null;
    }

    private static @Nullable List<String> visits(Value value, Map<String, String> wide) {
        List<String> visits = value.list(Value::label).orElse(null);
        if (visits != null) {
            if (visits.isEmpty()) {
                value.refuse("lists no visit.");
            }
            var seen = new HashSet<String>();
            for (String visit : visits) {
                if (!seen.add(visit)) {
                    value.refuse("lists " + Words.quote(visit) + " twice.");
                } else if (!wide.isEmpty() && !wide.containsKey(visit)) {
                    value.refuse("lists " + Words.quote(visit) + ", which data.wide does not.");
                }
            }
        }
        return visits != null || wide.isEmpty() ? visits : List.copyOf(wide.keySet());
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
