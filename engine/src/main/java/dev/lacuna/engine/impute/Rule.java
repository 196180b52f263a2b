package dev.lacuna.engine.impute;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A scenario as it falls on each subject: when their event is, what follows it, and the delta. */
public final class Rule {
    private final Scenario scenario;
    private final Trial trial;
    private final int[] events;
    private final boolean[] shiftedArms;

    /** @param scenario with its defaults filled in */
    public Rule(Scenario scenario, Trial trial) {
        this.scenario = scenario;
        this.trial = trial;
        events = new int[trial.subjectCount()];
        Arrays.setAll(events, trial.outcome()::visitsBeforeDropout);
        shiftedArms = new boolean[trial.arms().count()];
        Delta delta = scenario.delta();
        for (int arm = 0; delta != null && arm < shiftedArms.length; arm++) {
            shiftedArms[arm] = Objects.requireNonNull(delta.arms())
                    .contains(trial.arms().levels().get(arm));
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The first visit that the subject's event affects; the count of visits if there is no event. */
    public int event(int subject) {
        return events[subject];
    }

    public Strategy strategy(int subject) {
        return events[subject] < trial.visitCount() ? scenario.strategy() : Strategy.MAR;
    }

    /** Whether the subject's distribution is other than their own arm's. */
    public boolean departsFromMar(int subject) {
        Strategy strategy = strategy(subject);
        return strategy == Strategy.LMCF
                || (strategy != Strategy.MAR
                        && !trial.arms().isReference(trial.arms().ofSubject()[subject]));
    }

    public boolean isShifted(int subject) {
        return events[subject] < trial.visitCount() && shiftedArms[trial.arms().ofSubject()[subject]];
    }

    /** The delta at a visit from the event on, for a subject who {@link #isShifted}. */
    public double delta(int subject, int visit) {
        Delta delta = Objects.requireNonNull(scenario.delta());
        if (delta.visits() == Delta.Visits.FIRST && visit > events[subject]) {
            return 0;
        }
        return delta.amount().get(delta.amount().size() == 1 ? 0 : visit);
    }

    public boolean deltaFeedsLaterVisits() {
        return scenario.delta() != null && scenario.delta().kind() == Delta.Kind.CONDITIONAL;
    }

    /** A fault for each subject for whom the strategy is undefined. */
    public List<Fault> check() {
        var faults = new ArrayList<Fault>();
        for (int i = 0; i < events.length; i++) {
            if (events[i] == 0 && strategy(i) == Strategy.LMCF) {
                String id = trial.subjects().get(i);
                faults.add(
                        Fault.of("Scenario \"" + scenario.name() + "\": LMCF has no mean to carry forward for subject "
                                        + id + ", who has no visit before the event.")
                                .forSubject(id));
            }
        }
        return faults;
    }
}
