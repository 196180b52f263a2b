package dev.lacuna.io.data;

import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the keys under {@code data} into a {@link DataSpec}, and back. */
public final class DataSection {
    private DataSection() {}

    /**
     * Adds the faults of keys that are missing or do not go together. The caller finishes the section.
     *
     * @param stated only the keys that the shape has
     */
    public static DataSpec read(Section section, Settings stated, TableShape shape, boolean needsArms) {
        boolean isWide = shape.keys().contains(DataKeys.WIDE)
                && !section.get(DataKeys.WIDE.name()).isAbsent();
        Map<String, String> wide = stated.find(DataKeys.WIDE).orElse(Map.of());
        String subject = stated.find(DataKeys.SUBJECT).orElse("");
        String visit = longColumn(section, stated, shape.visitKey(), isWide);
        boolean hasArms = needsArms
                || !section.get(DataKeys.ARM.name()).isAbsent()
                || !section.get(DataKeys.REFERENCE.name()).isAbsent();
        var spec = new DataSpec(
                DataKeys.FILE.file(stated),
                DataKeys.FILE.dialect(stated, "data"),
                subject,
                visit,
                hasArms ? required(section, stated, DataKeys.ARM, "") : null,
                longColumn(section, stated, DataKeys.OUTCOME, isWide),
                wide,
                hasArms ? required(section, stated, DataKeys.REFERENCE, new DataSpec.Reference.Common("")) : null,
                visits(section, stated, wide),
                stated.get(DataKeys.WHERE),
                stated.get(DataKeys.CATEGORICAL),
                stated.get(DataKeys.TIME_VARYING),
                stated.find(DataKeys.SUBJECTS).map(DataSection::subjects).orElse(null),
                stated.find(DataKeys.EVENTS)
                        .map(events -> events(events, subject, visit))
                        .orElse(null),
                stated.only(shape.ownKeys()::contains));
        if (!wide.isEmpty() && !spec.timeVarying().isEmpty()) {
            section.get(DataKeys.TIME_VARYING.name()).refuse("needs a long table, so it cannot go with data.wide.");
        }
        if (!shape.hasArmForEachSubject() && spec.reference() instanceof DataSpec.Reference.ByArm) {
            section.get(DataKeys.REFERENCE.name()).refuse("must be one treatment where subjects change treatments.");
        }
        return spec;
    }

    /** In the order in which results echo them. */
    public static Settings settings(DataSpec data, TableShape shape) {
        boolean isLong = data.wide().isEmpty();
        DataSpec.Subjects subjects = data.subjects();
        DataSpec.Events events = data.events();
        return DataKeys.FILE
                .settings(data.file(), data.dialect())
                .with(DataKeys.SUBJECT, data.subject())
                .withAny(DataKeys.WIDE, isLong ? null : data.wide())
                .withAny(shape.visitKey(), isLong ? data.visit() : null)
                .and(data.ofShape())
                .withAny(DataKeys.ARM, data.arm())
                .withAny(DataKeys.OUTCOME, isLong ? data.outcome() : null)
                .withAny(DataKeys.REFERENCE, data.reference())
                .withAny(DataKeys.VISITS, data.visits())
                .with(DataKeys.WHERE, data.where())
                .with(DataKeys.CATEGORICAL, data.categorical())
                .with(DataKeys.TIME_VARYING, data.timeVarying())
                .withAny(DataKeys.SUBJECTS, subjects == null ? null : settings(subjects))
                .withAny(DataKeys.EVENTS, events == null ? null : settings(events));
    }

    private static <T> T required(Section section, Settings stated, Key<T> key, T standIn) {
        section.require(key.name());
        return stated.find(key).orElse(standIn);
    }

    /** A column that only a long table has. For a wide one, the key's own name stands in. */
    private static String longColumn(Section section, Settings stated, Key<String> key, boolean isWide) {
        if (!isWide) {
            return required(section, stated, key, "");
        }
        if (stated.has(key)) {
            section.get(key.name()).refuse("cannot go with data.wide, which names the visits and their columns.");
        }
        return key.name();
    }

    private static @Nullable List<String> visits(Section section, Settings stated, Map<String, String> wide) {
        if (!stated.has(DataKeys.VISITS)) {
            return wide.isEmpty() ? null : List.copyOf(wide.keySet());
        }
        Value value = section.get(DataKeys.VISITS.name());
        List<String> visits = stated.get(DataKeys.VISITS);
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
        return visits;
    }

    private static DataSpec.Subjects subjects(Settings stated) {
        return new DataSpec.Subjects(
                DataKeys.OTHER_FILE.file(stated),
                DataKeys.OTHER_FILE.dialect(stated, DataKeys.SUBJECTS.path()),
                stated.get(DataKeys.SUBJECTS_WHERE));
    }

    private static Settings settings(DataSpec.Subjects subjects) {
        return DataKeys.OTHER_FILE
                .settings(subjects.file(), subjects.dialect())
                .with(DataKeys.SUBJECTS_WHERE, subjects.where());
    }

    private static DataSpec.Events events(Settings stated, String subject, String visit) {
        return new DataSpec.Events(
                DataKeys.OTHER_FILE.file(stated),
                DataKeys.OTHER_FILE.dialect(stated, DataKeys.EVENTS.path()),
                stated.find(DataKeys.EVENT_SUBJECT).orElse(subject),
                stated.find(DataKeys.EVENT_VISIT).orElse(visit),
                stated.find(DataKeys.EVENT_STRATEGY).orElse(null),
                stated.find(DataKeys.EVENT_REASON).orElse(null));
    }

    private static Settings settings(DataSpec.Events events) {
        return DataKeys.OTHER_FILE
                .settings(events.file(), events.dialect())
                .with(DataKeys.EVENT_SUBJECT, events.subject())
                .with(DataKeys.EVENT_VISIT, events.visit())
                .withAny(DataKeys.EVENT_STRATEGY, events.strategy())
                .withAny(DataKeys.EVENT_REASON, events.reason());
    }
}
