package dev.lacuna.io.data;

import dev.lacuna.engine.catalogue.Vocabulary;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.key.ChoiceForm;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.table.Rows;
import dev.lacuna.io.table.TableFile;
import dev.lacuna.io.table.Tables;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the table of intercurrent events: a row for each, with the first visit that it affects. */
public final class EventReader {
    private static final ChoiceForm STRATEGIES = Vocabulary.ALL.strategies();

    private final Rows rows;
    private final FaultList faults;

    /** The subjects with an event after the last analysed visit. */
    private final Set<String> late = new HashSet<>();

    private final Set<String> lateVisits = new HashSet<>();

    private EventReader(Rows rows, FaultList faults) {
        this.rows = rows;
        this.faults = faults;
    }

    /**
     * The events that have no fault. Every fault is added to {@code faults}.
     *
     * @param data null if they could not be read, so that subjects and visits cannot be checked
     * @param warnings takes what had to be assumed about the file
     */
    public static List<IntercurrentEvent> read(
            DataSpec.Events spec,
            TrialReader.@Nullable Reading data,
            Source source,
            Limits limits,
            FaultList faults,
            List<Warning> warnings) {
        var file = new TableFile(source, spec.dialect(), List.of(spec.subject(), spec.visit()), limits);
        return Tables.read(file, faults, rows -> {
                    var reader = new EventReader(rows, faults);
                    Optional<List<IntercurrentEvent>> events = reader.events(spec, data);
                    if (!reader.late.isEmpty()) {
                        warnings.add(new Warning(
                                Warning.Code.DATA,
                                "Passed over, because they come after the last analysed visit and so affect none: the events of "
                                        + Words.count(reader.late.size(), "subject") + " at "
                                        + Words.list(Labels.sorted(reader.lateVisits)) + "."));
                    }
                    rows.warnings().forEach(message -> warnings.add(new Warning(Warning.Code.DATA, message)));
                    return events;
                })
                .orElse(List.of());
    }

    private Optional<List<IntercurrentEvent>> events(DataSpec.Events spec, TrialReader.@Nullable Reading data)
            throws IOException {
        var header = new Header(rows.columns(), faults);
        int before = faults.size();
        Column subjects = claim(header, spec.subject(), "subject");
        Column visits = claim(header, spec.visit(), "visit");
        Column strategies = claim(header, spec.strategy(), "strategy");
        Column reasons = claim(header, spec.reason(), "reason");
        if (subjects == null || visits == null || faults.size() > before) {
            return Optional.empty();
        }
        // A set, so that repeated rows take no memory.
        var events = new HashSet<IntercurrentEvent>();
        while (rows.next()) {
            before = faults.size();
            String id = label(subjects, "subject", "");
            int subject =
                    data == null ? -1 : Collections.binarySearch(data.trial().subjects(), id);
            if (data != null && subject < 0 && !id.isEmpty()) {
                if (data.passedOver().contains(id)) {
                    continue;
                }
                refuse(
                        "unknown subjects",
                        subjects,
                        id,
                        "Subject " + Words.quote(id) + " has an event, but is not in the data.");
            }
            String label = label(visits, "visit", id);
            if (data != null && faults.size() == before && isLate(data, subject, label)) {
                late.add(id);
                lateVisits.add(label);
                continue;
            }
            int visit = data == null || label.isEmpty()
                    ? -1
                    : visit(visits, id, label, data.trial().visits());
            String strategy = strategies == null ? null : strategy(strategies, id);
            String reason = reasons == null ? null : label(reasons, "reason", id);
            if (data != null && faults.size() == before) {
                events.add(new IntercurrentEvent(subject, visit, strategy, reason));
            }
        }
        return Optional.of(List.copyOf(events));
    }

    private static boolean isLate(TrialReader.Reading data, int subject, String visit) {
        Trial trial = data.trial();
        return !trial.visits().contains(visit)
                && data.laterVisits().has(visit, trial.outcome().isObserved(subject, trial.visitCount() - 1));
    }

    private static @Nullable Column claim(Header header, @Nullable String name, String key) {
        return name == null ? null : header.claim(name, "data.events." + key).orElse(null);
    }

    private int visit(Column column, String id, String label, List<String> analysed) {
        int visit = analysed.indexOf(label);
        if (visit < 0) {
            refuse(
                    "visits that are not analysed",
                    column,
                    id,
                    "The event is at visit " + Words.quote(label)
                            + ", which is not analysed. Give the first that it affects among " + Words.list(analysed)
                            + ". If it comes after them all, it affects none: remove its row.");
        }
        return visit;
    }

    private @Nullable String strategy(Column column, String id) {
        String text = label(column, "strategy", id);
        String strategy = STRATEGIES.parse(text).orElse(null);
        if (strategy == null && !text.isEmpty()) {
            refuse(
                    "unknown strategies",
                    column,
                    id,
                    "The event's strategy cannot be " + Words.quote(text) + ". The strategies are "
                            + Words.list(STRATEGIES.words()) + ".");
        }
        return strategy;
    }

    private String label(Column column, String role, String id) {
        String label = rows.label(column.index());
        if (label.isEmpty()) {
            refuse(
                    "events with no " + role,
                    column,
                    id,
                    "The event has no " + role + ": " + column.name() + " is missing.");
        }
        return label;
    }

    private void refuse(String kind, Column column, String id, String message) {
        Fault fault = column.fault(message, rows.row());
        faults.add(kind, id.isEmpty() ? fault : fault.forSubject(id));
    }
}
