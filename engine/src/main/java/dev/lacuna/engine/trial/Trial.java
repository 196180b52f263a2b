package dev.lacuna.engine.trial;

import dev.lacuna.engine.outcome.Outcome;
import dev.lacuna.engine.outcome.OutcomeGrid;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A trial in canonical form: subjects sorted by id, so that the order of a file's rows changes nothing.
 *
 * @param visits labels, in time order
 * @param covariates every column that the plan names as a covariate
 * @param events the table of intercurrent events. If null, each dropout's event is the visit after the last observed
 *     one
 *
 */
public record Trial(
        List<String> subjects,
        List<String> visits,
        Arms arms,
        Outcome outcome,
        List<Covariate> covariates,
        @Nullable List<IntercurrentEvent> events,
        Layout layout) {

    public Trial {
        subjects = List.copyOf(subjects);
        visits = List.copyOf(visits);
        covariates = List.copyOf(covariates);
        events = events == null
                ? null
                : events.stream().distinct().sorted(IntercurrentEvent.ORDER).toList();
        for (int i = 1; i < subjects.size(); i++) {
            if (subjects.get(i - 1).compareTo(subjects.get(i)) >= 0) {
                throw new IllegalArgumentException("Subjects must be distinct and sorted by id");
            }
        }
    }

    /** A parallel trial without a table of events. */
    public Trial(List<String> subjects, List<String> visits, Arms arms, Outcome outcome, List<Covariate> covariates) {
        this(subjects, visits, arms, outcome, covariates, null, Layout.PARALLEL);
    }

    public Trial withEvents(List<IntercurrentEvent> table) {
        return new Trial(subjects, visits, arms, outcome, covariates, table, layout);
    }

    public Trial withOutcome(Outcome other) {
        return new Trial(subjects, visits, arms, other, covariates, events, layout);
    }

    public Trial withCovariates(List<Covariate> others) {
        return new Trial(subjects, visits, arms, outcome, others, events, layout);
    }

    /** The outcome, for the families and analyses that have accepted it as a value at each visit. */
    public OutcomeGrid grid() {
        return (OutcomeGrid) outcome;
    }

    public int subjectCount() {
        return subjects.size();
    }

    public int visitCount() {
        return visits.size();
    }

    /** The index of each subject, once. */
    public int[] everyone() {
        return IntStream.range(0, subjectCount()).toArray();
    }

    /** The covariate of that name; letter case counts only where two names differ by nothing else. */
    public Optional<Covariate> covariate(String name) {
        Covariate loose = null;
        for (Covariate covariate : covariates) {
            if (covariate.name().equals(name)) {
                return Optional.of(covariate);
            }
            if (loose == null && covariate.name().equalsIgnoreCase(name)) {
                loose = covariate;
            }
        }
        return Optional.ofNullable(loose);
    }
}
