package dev.lacuna.io.data;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.io.table.Rows;
import dev.lacuna.io.table.TableFile;
import dev.lacuna.io.table.Tables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a table in one pass, after the table of subjects if there is one. */
public final class TrialReader {
    private final ReadingNotes notes;
    private final RowFilter filter;
    private final Covariates covariates;
    private final SubjectColumn subjects;
    private final OutcomeReader outcomes;
    private final DerivedRows derived;

    /** This table's own copies of the columns that the table of subjects supplies. */
    private final Map<SubjectLabels, Column> copies = new LinkedHashMap<>();

    /**
     * A trial, and what its reader should know of it.
     *
     * @param passedOver the subjects with a row that was left out, by a condition or as outside the population
     *
     */
    public record Reading(Trial trial, List<Warning> warnings, Set<String> passedOver, LaterVisits laterVisits) {}

    private TrialReader(
            OutcomeReader.Context table,
            Column subject,
            OutcomeReader outcomes,
            RowFilter filter,
            Covariates covariates) {
        this.outcomes = outcomes;
        this.filter = filter;
        this.covariates = covariates;
        notes = table.notes();
        SubjectFile population = table.population();
        subjects = population == null
                ? new SubjectColumn(subject, notes)
                : new SubjectColumn(subject, population.subjects(), notes);
        derived = new DerivedRows(table.header(), table.spec().where());
        if (population != null) {
            for (SubjectLabels labels : population.supplied()) {
                table.header().find(labels.name()).ifPresent(copy -> copies.put(labels, copy));
            }
        }
    }

    /**
     * Adds every fault to {@code all}. If it added any, the trial has stand-ins where they were and is good only for
     * finding more; it is empty if too little could be read even for that.
     */
    public static Optional<Reading> read(
            DataSpec spec, TableShape shape, Plan plan, Uploads uploads, Limits limits, List<Fault> all) {
        var notes = new ReadingNotes(new FaultList(uploads.data().name()), limits);
        DataSpec.Subjects table = spec.subjects();
        Source source = uploads.subjects();
        Optional<Reading> reading = Optional.empty();
        if (table == null) {
            reading = read(spec, shape, plan, null, uploads.data(), notes);
        } else if (source != null) {
            ReadingNotes own = notes.in(new FaultList(source.name()));
            var wanted = new ArrayList<>(List.of(spec.subject()));
            if (spec.arm() != null) {
                wanted.add(spec.arm());
            }
            table.where().forEach(condition -> wanted.add(condition.column()));
            reading = Tables.read(
                            new TableFile(source, table.dialect(), wanted, limits),
                            own.faults(),
                            rows -> SubjectFile.read(spec, shape, table, plan.covariateNames(), rows, own))
                    .flatMap(population -> read(spec, shape, plan, population, uploads.data(), notes));
            all.addAll(own.faults().toList());
        }
        all.addAll(notes.faults().toList());
        return reading;
    }

    private static Optional<Reading> read(
            DataSpec spec,
            TableShape shape,
            Plan plan,
            @Nullable SubjectFile population,
            Source source,
            ReadingNotes notes) {
        var wanted = new ArrayList<>(List.of(spec.subject()));
        wanted.addAll(
                spec.wide().isEmpty()
                        ? List.of(spec.visit(), spec.outcome())
                        : spec.wide().values());
        String arm = SubjectFile.armOfRows(spec, population);
        if (arm != null) {
            wanted.add(arm);
        }
        var file = new TableFile(source, spec.dialect(), wanted, notes.limits());
        Optional<Reading> reading = Tables.read(file, notes.faults(), rows -> {
            var header = new Header(rows.columns(), notes.faults());
            header.requireAny(wanted);
            var table = new OutcomeReader.Context(
                    spec, Components.ALL.familyOf(plan).levels(plan), header, population, notes);
            Optional<Column> subject = header.claim(spec.subject(), DataKeys.SUBJECT.path());
            Optional<OutcomeReader> outcomes = shape.open(table);
            var filter = new RowFilter(spec.where(), DataKeys.WHERE.path(), header);
            var covariates = new Covariates(plan.covariateNames(), spec, header, population, notes);
            return subject.isPresent() && outcomes.isPresent() && filter.isComplete()
                    ? new TrialReader(table, subject.get(), outcomes.get(), filter, covariates).read(rows)
                    : Optional.empty();
        });
        notes.duplicates()
                .refuse(
                        file,
                        spec.wide().isEmpty()
                                ? List.of(spec.outcome())
                                : spec.wide().values(),
                        notes.faults());
        return reading;
    }

    private Optional<Reading> read(Rows rows) throws IOException {
        int faultsOfHeader = notes.faults().size();
        boolean anyRow = false;
        while (rows.next()) {
            anyRow = true;
            if (!filter.keeps(rows)) {
                subjects.passOver(rows);
                continue;
            }
            int subject = subjects.read(rows);
            if (subject >= 0) {
                readRow(rows, subject, subjects.id(subject));
            }
        }
        if (!subjects.hasRows()) {
            if (notes.faults().size() == faultsOfHeader) {
                notes.faults().add(Fault.of(subjects.whyNone().orElse(filter.whyNone(anyRow))));
            }
            return Optional.empty();
        }
        notes.warnOf(rows);
        return finish();
    }

    private void readRow(Rows rows, int subject, String id) {
        if (outcomes.read(rows, subject, id, covariates)) {
            derived.read(rows);
        }
        for (Map.Entry<SubjectLabels, Column> copy : copies.entrySet()) {
            copy.getKey().compare(rows, copy.getValue(), subject, id, notes.faults());
        }
    }

    private Optional<Reading> finish() {
        List<String> ids = subjects.finish(outcomes);
        filter.warnOfNearMisses(notes);
        derived.finish(notes);
        Optional<Trial> read = outcomes.finish(ids, subjects.codes(ids), covariates);
        read.ifPresent(trial -> MissingCodes.warnOf(trial, notes));
        return read.map(
                trial -> new Reading(trial, notes.warnings(), subjects.passedOver(), outcomes.laterVisits(trial)));
    }
}
