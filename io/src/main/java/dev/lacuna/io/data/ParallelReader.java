package dev.lacuna.io.data;

import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.table.Rows;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The visits, arms and outcomes of a parallel trial. */
final class ParallelReader implements OutcomeReader {
    private final DataSpec spec;
    private final @Nullable SubjectFile population;
    private final Responses responses;
    private final VisitColumn visits;
    private final OutcomeColumn outcome;

    /** Null in a study with no arms. */
    private final @Nullable ArmColumn arms;

    private final boolean readsArms;
    private final ReadingNotes notes;

    /** @param arm null if there is none, or if the table of subjects has it */
    ParallelReader(Context table, Responses responses, @Nullable Column arm) {
        this.responses = responses;
        spec = table.spec();
        notes = table.notes();
        population = table.population();
        visits = new VisitColumn(responses.visit(), "visit", spec.visits(), table.header(), table.notes());
        readsArms = arm != null;
        if (arm != null) {
            arms = new ArmColumn(arm, table.notes());
        } else {
            arms = population == null ? null : population.arms();
        }
        Column named = responses.wide() ? new Column(-1, spec.outcome()) : responses.outcome(0);
        outcome = new OutcomeColumn(named, responses, table.levels(), visits, table.notes());
    }

    @Override
    public boolean read(Rows rows, int subject, String id, Covariates covariates) {
        int visit = responses.wide() ? -1 : visits.read(rows, id);
        if (arms != null && readsArms) {
            arms.read(rows, subject, id);
        }
        boolean hasOutcome = responses.wide()
                ? readEveryVisit(rows, subject, id)
                : visit >= 0 && outcome.read(rows, subject, id, visit);
        covariates.read(rows, subject, visit, hasOutcome);
        return hasOutcome;
    }

    private boolean readEveryVisit(Rows rows, int subject, String id) {
        boolean hasOutcome = false;
        for (int visit = 0; visit < responses.outcomes().size(); visit++) {
            visits.attend(visit);
            hasOutcome |= outcome.read(rows, subject, id, visit);
        }
        return hasOutcome;
    }

    @Override
    public LaterVisits laterVisits(Trial trial) {
        return visits.later(
                trial.visits().get(trial.visitCount() - 1),
                List.copyOf(spec.wide().keySet()));
    }

    @Override
    public boolean overlap(int[] subjects) {
        return outcome.haveVisitInCommon(subjects);
    }

    @Override
    public Optional<Trial> finish(List<String> ids, int[] order, Covariates covariates) {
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
        var trial = new Trial(ids, labels.get(), randomised.get(), outcome.finish(ids, order, visitCodes), columns);
        RepeatedVisits.warnOf(trial, notes);
        return Optional.of(trial);
    }
}
