package dev.lacuna.io.crossover;

import dev.lacuna.engine.family.crossover.CrossoverLayout;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.data.Column;
import dev.lacuna.io.data.Covariates;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.io.data.Dictionary;
import dev.lacuna.io.data.Occasions;
import dev.lacuna.io.data.OutcomeColumn;
import dev.lacuna.io.data.OutcomeReader;
import dev.lacuna.io.data.ReadingNotes;
import dev.lacuna.io.data.Responses;
import dev.lacuna.io.data.VisitColumn;
import dev.lacuna.io.table.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The periods, responses and treatments of a crossover trial. Each pair of a period and a response is an occasion. */
final class CrossoverReader implements OutcomeReader, Occasions {
    private final DataSpec spec;
    private final Column values;
    private final OutcomeColumn outcome;
    private final VisitColumn periods;
    private final @Nullable Column measure;
    private final TreatmentColumn treatments;
    private final ReadingNotes findings;
    private final Dictionary measures = new Dictionary();
    private final List<Occasion> occasions = new ArrayList<>();
    private final Map<Occasion, Integer> codes = new HashMap<>();
    private int subjectCount;

    private record Occasion(int period, int measure) {}

    /** @param measure null if there is a single response */
    CrossoverReader(Context table, Responses responses, @Nullable Column measure, Column treatment) {
        this.measure = measure;
        spec = table.spec();
        findings = table.notes();
        values = responses.outcome(0);
        periods = new VisitColumn(responses.visit(), "period", spec.visits(), table.header(), findings);
        outcome = new OutcomeColumn(values, responses, table.levels(), this, findings);
        treatments = new TreatmentColumn(treatment, periods, findings);
        if (measure == null) {
            measures.add("");
        }
    }

    @Override
    public boolean read(Rows rows, int subject, String id, Covariates covariates) {
        int period = periods.read(rows, id);
        int occasion = period < 0 ? -1 : occasion(rows, subject, id, period, !rows.isMissing(values.index()));
        boolean hasOutcome = occasion >= 0 && outcome.read(rows, subject, id, occasion);
        covariates.read(rows, subject, occasion, hasOutcome);
        return hasOutcome;
    }

    @Override
    public boolean overlap(int[] subjects) {
        return outcome.haveVisitInCommon(subjects);
    }

    /** The code of the row's occasion, or -1 if it names no response. */
    private int occasion(Rows rows, int subject, String id, int period, boolean hasOutcome) {
        treatments.read(rows, subject, id, period, hasOutcome);
        if (measure == null) {
            return code(period, 0);
        }
        String label = rows.label(measure.index());
        if (label.isEmpty()) {
            if (hasOutcome) {
                String message = "An outcome of subject " + Words.quote(id) + " is of no response: " + measure.name()
                        + " is missing.";
                findings.faults()
                        .add(
                                "rows with no response",
                                measure.fault(message, rows.row()).forSubject(id));
            }
            return -1;
        }
        int response = measures.add(label);
        findings.requireWithin(Limit.VISITS, measures.size(), measure);
        subjectCount = Math.max(subjectCount, subject + 1);
        requireRoom(subjectCount);
        return code(period, response);
    }

    @Override
    public String describe(int occasion) {
        Occasion at = occasions.get(occasion);
        return periods.describe(at.period)
                + (measure == null ? "" : " and response " + Words.quote(measures.label(at.measure)));
    }

    @Override
    public boolean isAttended(int occasion) {
        return periods.isAttended(occasions.get(occasion).period);
    }

    @Override
    public Optional<Trial> finish(List<String> ids, int[] subjects, Covariates covariates) {
        String reference = ((DataSpec.Reference.Common) Objects.requireNonNull(spec.reference())).arm();
        Optional<List<String>> order = periods.finish();
        List<String> responses = Labels.sorted(measures.labels());
        boolean inDoubt = measure != null && findings.refuseAnyLookAlikes(measure, responses);
        if (measure != null && responses.isEmpty()) {
            findings.faults()
                    .add(Fault.of("No analysed row names a response in " + measure.name() + ".")
                            .inColumn(measure.name()));
        }
        Optional<CrossoverLayout.Levels> given = treatments.finish(reference);
        if (inDoubt || order.isEmpty() || responses.isEmpty() || given.isEmpty()) {
            return Optional.empty();
        }
        requireRoom(subjects.length);
        int[] periodCodes = periods.codes(order.get());
        int[] measureCodes = measures.codes(responses);
        var cells = new int[periodCodes.length * measureCodes.length];
        for (int k = 0; k < cells.length; k++) {
            cells[k] = code(periodCodes[k / measureCodes.length], measureCodes[k % measureCodes.length]);
            if (!isAttended(cells[k])) {
                return Optional.empty();
            }
        }
        var design = new CrossoverLayout(
                new CrossoverLayout.Levels(periods.name(), order.get()),
                new CrossoverLayout.Levels(measure == null ? "" : measure.name(), responses),
                given.get(),
                treatments.given(subjects, periodCodes, given.get().labels()));
        OutcomeGrid grid = outcome.finish(ids, subjects, cells);
        // With any covariates, which the engine then refuses as a crossover's, rather than as absent.
        return Optional.of(design.trial(ids, grid, covariates.finish(ids, subjects, periods, new int[0])));
    }

    private int code(int period, int response) {
        return codes.computeIfAbsent(new Occasion(period, response), occasion -> {
            occasions.add(occasion);
            return occasions.size() - 1;
        });
    }

    /** A small file with many absent rows could otherwise need far more memory than the largest parallel trial. */
    private void requireRoom(int subjects) {
        Limits limits = findings.limits();
        if ((double) subjects * periods.count() * measures.size()
                > (double) limits.get(Limit.SUBJECTS) * limits.get(Limit.VISITS)) {
            throw new RefusedException(
                    List.of(Fault.of("The subjects times the periods times the responses are more than"
                            + " lacuna.limits.subjects times lacuna.limits.visits. Raise either setting.")));
        }
    }
}
