package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.plan.DataSpec;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a long or a wide table in one pass, after the table of subjects if there is one. */
public final class TrialReader {
    private final DataSpec spec;
    private final ReadingNotes findings;
    private final @Nullable SubjectFile population;
    private final Responses responses;
    private final RowFilter filter;
    private final Covariates covariates;
    private final SubjectColumn subjects;
    private final VisitColumn visits;
    private final OutcomeColumn outcome;
    private final DerivedRows derived;

    /** Null in a crossover trial, and in a study with no arms. */
    private final @Nullable ArmColumn arms;

    private final @Nullable CrossoverColumns crossover;

    /** This table's own copies of the columns that the table of subjects supplies. */
    private final Map<SubjectLabels, Column> copies = new LinkedHashMap<>();

    /**
     * A trial, and what its reader should know of it.
     *
     * @param passedOver the subjects with a row that was left out, by a condition or as outside the population
     */
    public record Reading(Trial trial, List<Warning> warnings, Set<String> passedOver) {}

    /**
     * The parts of a header that has every column which the data section names.
     *
     * @param arm null if there is none, or if the table of subjects has it
     */
    private record Found(
            Column subject,
            Responses responses,
            @Nullable Column arm,
            @Nullable Column measure,
            RowFilter filter,
            Covariates covariates) {}

    private TrialReader(
            DataSpec spec,
            Plan plan,
            @Nullable SubjectFile population,
            Header header,
            Found found,
            ReadingNotes findings) {
        this.spec = spec;
        this.findings = findings;
        this.population = population;
        responses = found.responses();
        filter = found.filter();
        covariates = found.covariates();
        subjects = population == null
                ? new SubjectColumn(found.subject(), findings)
                : new SubjectColumn(found.subject(), population.subjects(), findings);
        visits = new VisitColumn(
                responses.visit(), spec.crossover() == null ? "visit" : "period", spec.visits(), header, findings);
        Column arm = found.arm();
        if (arm == null) {
            arms = population == null ? null : population.arms();
            crossover = null;
        } else if (spec.crossover() == null) {
            arms = new ArmColumn(arm, findings);
            crossover = null;
        } else {
            arms = null;
            crossover = new CrossoverColumns(visits, found.measure(), arm, findings);
        }
        Column named = responses.wide() ? new Column(-1, spec.outcome()) : responses.outcome(0);
        outcome = new OutcomeColumn(named, responses, plan, crossover == null ? visits : crossover, findings);
        derived = new DerivedRows(header);
        if (population != null) {
            for (SubjectLabels labels : population.supplied()) {
                header.find(labels.name()).ifPresent(copy -> copies.put(labels, copy));
            }
        }
    }

    /**
     * Adds every fault to {@code all}. If it added any, the trial has stand-ins where they were and is good only for
     * finding more; it is empty if too little could be read even for that.
     */
    public static Optional<Reading> read(DataSpec spec, Plan plan, Uploads uploads, Limits limits, List<Fault> all) {
        var findings = new ReadingNotes(new FaultList(uploads.data().name()), limits);
        DataSpec.Subjects table = spec.subjects();
        Source source = uploads.subjects();
        Optional<Reading> reading = Optional.empty();
        if (table == null) {
            reading = read(spec, plan, null, uploads.data(), findings);
        } else if (source != null) {
            ReadingNotes own = findings.in(new FaultList(source.name()));
            var wanted = new ArrayList<>(List.of(spec.subject()));
            if (spec.arm() != null) {
                wanted.add(spec.arm());
            }
            table.where().forEach(condition -> wanted.add(condition.column()));
            reading = Tables.read(
                            new TableFile(source, table.dialect(), wanted, limits),
                            own.faults(),
                            rows -> SubjectFile.read(spec, table, plan.covariateNames(), rows, own))
                    .flatMap(population -> read(spec, plan, population, uploads.data(), findings));
            all.addAll(own.faults().toList());
        }
        all.addAll(findings.faults().toList());
        return reading;
    }

    private static Optional<Reading> read(
            DataSpec spec, Plan plan, @Nullable SubjectFile population, Source source, ReadingNotes findings) {
        var wanted = new ArrayList<>(List.of(spec.subject()));
        wanted.addAll(
                spec.wide().isEmpty()
                        ? List.of(spec.visit(), spec.outcome())
                        : spec.wide().values());
        String arm = ownArm(spec, population);
        if (arm != null) {
            wanted.add(arm);
        }
        var file = new TableFile(source, spec.dialect(), wanted, findings.limits());
        return Tables.read(file, findings.faults(), rows -> {
            var header = new Header(rows.columns(), findings.faults());
            header.requireAny(wanted);
            Optional<Found> found = find(spec, plan, population, header, findings);
            return found.isEmpty()
                    ? Optional.empty()
                    : new TrialReader(spec, plan, population, header, found.get(), findings).read(rows);
        });
    }

    /** The name of the arm's column, if this table must have one. */
    private static @Nullable String ownArm(DataSpec spec, @Nullable SubjectFile population) {
        return population == null || population.arms() == null ? spec.arm() : null;
    }

    private static Optional<Found> find(
            DataSpec spec, Plan plan, @Nullable SubjectFile population, Header header, ReadingNotes findings) {
        Optional<Column> subject = header.claim(spec.subject(), "data.subject");
        Optional<Responses> responses = Responses.find(spec, header);
        String armName = ownArm(spec, population);
        Column arm = armName == null ? null : header.claim(armName, "data.arm").orElse(null);
        String measureName = spec.crossover() == null ? null : spec.crossover().measure();
        Column measure = measureName == null
                ? null
                : header.claim(measureName, "data.measure").orElse(null);
        boolean hasDesign = (armName == null || arm != null) && (measureName == null || measure != null);
        var filter = new RowFilter(spec.where(), "data.where", header);
        var covariates = new Covariates(plan.covariateNames(), spec, header, population, findings);
        return subject.isPresent() && responses.isPresent() && hasDesign && filter.isComplete()
                ? Optional.of(new Found(subject.get(), responses.get(), arm, measure, filter, covariates))
                : Optional.empty();
    }

    private Optional<Reading> read(Rows rows) throws IOException {
        int faultsOfHeader = findings.faults().size();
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
            if (findings.faults().size() == faultsOfHeader) {
                findings.faults().add(Fault.of(subjects.whyNone().orElse(filter.whyNone(anyRow))));
            }
            return Optional.empty();
        }
        findings.warnOf(rows);
        return finish();
    }

    private void readRow(Rows rows, int subject, String id) {
        int visit = responses.wide() ? -1 : visits.read(rows, id);
        if (arms != null && ownArm(spec, population) != null) {
            arms.read(rows, subject, id);
        }
        if (crossover != null && visit >= 0) {
            visit = crossover.read(
                    rows,
                    subject,
                    id,
                    visit,
                    !rows.isMissing(responses.outcome(0).index()));
        }
        boolean hasOutcome = visit >= 0 && outcome.read(rows, subject, id, visit);
        for (int each = 0; responses.wide() && each < responses.outcomes().size(); each++) {
            visits.attend(each);
            hasOutcome |= outcome.read(rows, subject, id, each);
        }
        if (hasOutcome) {
            derived.read(rows);
        }
        covariates.read(rows, subject, visit, hasOutcome);
        for (Map.Entry<SubjectLabels, Column> copy : copies.entrySet()) {
            copy.getKey().compare(rows, copy.getValue(), subject, id, findings.faults());
        }
    }

    private Optional<Reading> finish() {
        List<String> ids = subjects.finish(outcome);
        filter.warnOfNearMisses(findings);
        derived.finish(findings);
        int[] order = subjects.codes(ids);
        Optional<Trial> trial = crossover != null && spec.reference() instanceof DataSpec.Reference.Common reference
                ? crossover.finish(ids, order, reference.arm(), outcome).map(found -> withCovariates(found, order))
                : parallel(ids, order);
        return trial.map(found -> new Reading(found, findings.warnings(), subjects.passedOver()));
    }

    /** The engine then refuses them as a crossover's, rather than as absent. */
    private Trial withCovariates(Trial trial, int[] order) {
        List<Covariate> columns = covariates.finish(trial.subjects(), order, visits, new int[0]);
        return new Trial(
                trial.subjects(), trial.visits(), trial.arms(), trial.grid(), columns, null, trial.crossover());
    }

    private Optional<Trial> parallel(List<String> ids, int[] order) {
        Optional<List<String>> labels = visits.finish();
        if (population != null && arms != null) {
            arms.complete(ids, order, population.firstPeriodArms());
        }
        Optional<Arms> randomised = arms == null
                ? Optional.of(Arms.none(ids.size()))
                : arms.finish(Objects.requireNonNull(spec.reference()), order);
        int[] visitCodes = visits.codes(labels.orElse(List.of()));
        List<Covariate> columns = covariates.finish(ids, order, visits, visitCodes);
        if (labels.isEmpty() || randomised.isEmpty()) {
            return Optional.empty();
        }
        OutcomeGrid values = outcome.finish(ids, order, visitCodes);
        return Optional.of(new Trial(ids, labels.get(), randomised.get(), values, columns));
    }
}
