package dev.lacuna.formats.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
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

/** Reads a long table, with a row for each subject and visit, in one pass. */
public final class TrialReader {
    private TrialReader() {}

    /** A trial, and what its reader should know of it. */
    public record Reading(Trial trial, List<Warning> warnings) {}

    /**
     * Adds every fault to {@code faults}. If it added any, the trial has stand-ins where they were and is good only
     * for finding more; it is empty if too little could be read even for that.
     */
    public static Optional<Reading> read(
            DataSpec spec, List<String> covariates, Source source, Limits limits, FaultList faults) {
        RefusedException refusal;
        try (Rows rows = Tables.open(source, limits, faults)) {
            var findings = new Findings(faults, limits);
            return read(spec, covariates, rows, findings).map(trial -> new Reading(trial, findings.warnings()));
        } catch (IOException e) {
            refusal = source.unreadable(e);
        } catch (RefusedException e) {
            refusal = e;
        }
        refusal.faults().forEach(faults::add);
        return Optional.empty();
    }

    private static Optional<Trial> read(DataSpec spec, List<String> covariateNames, Rows rows, Findings findings)
            throws IOException {
        FaultList faults = findings.faults();
        var header = new Header(rows.columns(), faults);
        header.requireAny(List.of(spec.subject(), spec.visit(), spec.arm(), spec.outcome()));
        Optional<Column> subjectColumn = header.claim(spec.subject(), "data.subject");
        Optional<Column> visitColumn = header.claim(spec.visit(), "data.visit");
        Optional<Column> armColumn = header.claim(spec.arm(), "data.arm");
        Optional<Column> outcomeColumn = header.claim(spec.outcome(), "data.outcome");
        var filter = new RowFilter(spec.where(), header);
        var covariates = new Covariates(covariateNames, spec.categorical(), header, findings);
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
        var outcome = new OutcomeColumn(outcomeColumn.get(), visits, findings);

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
                covariates.read(rows, subject, hasOutcome);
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
        List<Covariate> baseline = covariates.finish(ids, order);
        if (labels.isEmpty() || randomised.isEmpty()) {
            return Optional.empty();
        }
        Outcome values = outcome.finish(order, visits.codes(labels.get()));
        return Optional.of(new Trial(ids, labels.get(), randomised.get(), values, baseline));
    }
}
