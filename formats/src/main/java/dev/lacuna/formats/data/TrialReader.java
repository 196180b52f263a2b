package dev.lacuna.formats.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Outcome;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.formats.Source;
import dev.lacuna.formats.plan.DataSpec;
import dev.lacuna.formats.table.Rows;
import dev.lacuna.formats.table.Tables;
import dev.lacuna.formats.text.FaultList;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a long table, with a row for each subject and visit, in one pass. */
public final class TrialReader {
    private TrialReader() {}

    /**
     * A trial, and what its reader should know of it.
     *
     * @param passedOver the subjects with a row that {@code data.where} left out
     */
    public record Reading(Trial trial, List<Warning> warnings, Set<String> passedOver) {}

    /**
     * Adds every fault to {@code faults}. If it added any, the trial has stand-ins where they were and is good only
     * for finding more; it is empty if too little could be read even for that.
     */
    public static Optional<Reading> read(DataSpec spec, Plan plan, Source source, Limits limits, FaultList faults) {
        return Tables.read(source, limits, faults, rows -> read(spec, plan, rows, new Findings(faults, limits)));
    }

    private static Optional<Reading> read(DataSpec spec, Plan plan, Rows rows, Findings findings) throws IOException {
        FaultList faults = findings.faults();
        var header = new Header(rows.columns(), faults);
        header.requireAny(List.of(spec.subject(), spec.visit(), spec.arm(), spec.outcome()));
        Optional<Column> subjectColumn = header.claim(spec.subject(), "data.subject");
        Optional<Column> visitColumn = header.claim(spec.visit(), "data.visit");
        Optional<Column> armColumn = header.claim(spec.arm(), "data.arm");
        Optional<Column> outcomeColumn = header.claim(spec.outcome(), "data.outcome");
        var filter = new RowFilter(spec.where(), header);
        var covariates = new Covariates(plan.covariateNames(), spec, header, findings);
        if (subjectColumn.isEmpty()
                || visitColumn.isEmpty()
                || armColumn.isEmpty()
                || outcomeColumn.isEmpty()
                || !filter.isComplete()) {
            return Optional.empty();
        }
        var subjects = new SubjectColumn(subjectColumn.get(), findings);
        var visits = new VisitColumn(visitColumn.get(), spec.visits(), header, findings);
        var arms = new ArmColumn(armColumn.get(), findings);
        var outcome = new OutcomeColumn(outcomeColumn.get(), plan, visits, findings);

        int faultsOfHeader = faults.size();
        boolean anyRow = false;
        while (rows.next()) {
            anyRow = true;
            if (!filter.keeps(rows)) {
                subjects.passOver(rows);
                continue;
            }
            int subject = subjects.read(rows);
            if (subject >= 0) {
                String id = subjects.id(subject);
                int visit = visits.read(rows, id);
                arms.read(rows, subject, id);
                boolean hasOutcome = visit >= 0 && outcome.read(rows, subject, id, visit);
                covariates.read(rows, subject, visit, hasOutcome);
            }
        }

        List<String> ids = subjects.finish(outcome);
        if (ids.isEmpty()) {
            if (faults.size() == faultsOfHeader) {
                faults.add(Fault.of(anyRow ? filter.whyNone() : "The file has a header but no rows."));
            }
            return Optional.empty();
        }
        filter.warnOfNearMisses(findings);
        int[] order = subjects.codes(ids);
        Optional<List<String>> labels = visits.finish();
        Optional<Arms> randomised = arms.finish(spec.reference(), order);
        int[] visitCodes = visits.codes(labels.orElse(List.of()));
        List<Covariate> columns = covariates.finish(ids, order, visits, visitCodes);
        if (labels.isEmpty() || randomised.isEmpty()) {
            return Optional.empty();
        }
        Outcome values = outcome.finish(ids, order, visitCodes);
        var trial = new Trial(ids, labels.get(), randomised.get(), values, columns);
        return Optional.of(new Reading(trial, findings.warnings(), subjects.passedOver()));
    }
}
