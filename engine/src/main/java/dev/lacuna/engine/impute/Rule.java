package dev.lacuna.engine.impute;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A scenario as it falls on each subject: when their event is, what follows it, and the delta. */
public final class Rule {
    private final ScenarioSettings scenario;
    private final Trial trial;

    /** By subject. */
    private final int[] events;

    private final Assumption[] ofSubject;
    private final boolean[] departs;

    /** By arm. */
    private final boolean[] shifted;

    private final List<Assumption> assumptions = new ArrayList<>();
    private final Set<Fault> faults = new LinkedHashSet<>();

    public Rule(ScenarioSettings scenario, Trial trial) {
        this.scenario = scenario;
        this.trial = trial;
        events = new int[trial.subjectCount()];
        ofSubject = new Assumption[events.length];
        Arrays.fill(events, trial.visitCount());
        Arrays.fill(ofSubject, scenario.mar());
        (trial.events() != null ? trial.events() : dropouts(trial)).forEach(this::add);
        departs = new boolean[events.length];
        for (int i = 0; i < events.length; i++) {
            departs[i] = needsImputingAgain(i);
            Optional<String> obstacle = ofSubject[i].obstacle(events[i]);
            if (obstacle.isPresent()) {
                faults.add(subjectFault(i, obstacle.get()));
            }
        }
        // A strategy in the table of events counts only if some subject follows it.
        boolean isFromTable = scenario.stated().strategy() instanceof Assignment.PerSubject;
        for (Assumption assumption : scenario.named()) {
            if (!isFromTable || Arrays.asList(ofSubject).contains(assumption)) {
                assumptions.add(assumption);
            }
        }
        shifted = new boolean[trial.arms().count()];
        for (int arm = 0; arm < shifted.length; arm++) {
            shifted[arm] = shift().isPresent()
                    && shift().get().arms().contains(trial.arms().levels().get(arm));
        }
    }

    private static List<IntercurrentEvent> dropouts(Trial trial) {
        var dropouts = new ArrayList<IntercurrentEvent>();
        for (int i = 0; i < trial.subjectCount(); i++) {
            int visit = trial.outcome().visitsBeforeDropout(i);
            if (visit < trial.visitCount()) {
                dropouts.add(new IntercurrentEvent(i, visit, null, null));
            }
        }
        return dropouts;
    }

    /** A subject's events come in time order. The earliest that is not MAR decides; failing one, the earliest. */
    private void add(IntercurrentEvent event) {
        int i = event.subject();
        Assumption assumption = assumptionOf(event);
        if (ofSubject[i].isIgnorable() && (!assumption.isIgnorable() || event.visit() < events[i])) {
            events[i] = event.visit();
            ofSubject[i] = assumption;
        } else if (event.visit() == events[i] && !assumption.isIgnorable() && !assumption.equals(ofSubject[i])) {
            faults.add(subjectFault(
                    i, "has both " + ofSubject[i].name() + " and " + assumption.name() + " at the same visit."));
        }
    }

    private Assumption assumptionOf(IntercurrentEvent event) {
        Assignment assignment = scenario.stated().strategy();
        if (assignment instanceof Assignment.Same same) {
            return scenario.assumption(same.strategy());
        }
        String strategy = event.strategy();
        String lack = "per-subject needs a table of events with a strategy column: data.events.strategy.";
        if (assignment instanceof Assignment.ByReason byReason) {
            strategy = event.reason() == null ? null : byReason.strategies().get(event.reason());
            lack = event.reason() == null
                    ? "a strategy for each reason needs a table of events with reasons: data.events.reason."
                    : "there is no strategy for the reason \"" + event.reason() + "\".";
        }
        if (strategy == null) {
            faults.add(scenario.fault(lack));
            return scenario.mar();
        }
        return scenario.assumption(strategy);
    }

    /** In a reference arm, borrowing from the reference changes only how outcomes after the event are conditioned on. */
    private boolean needsImputingAgain(int subject) {
        Assumption assumption = ofSubject[subject];
        boolean hasOtherReference = !trial.arms().isReference(trial.arms().ofSubject()[subject]);
        boolean isSeenAfterEvent = trial.outcome().visitsBeforeDropout(subject) > events[subject];
        return !assumption.isIgnorable() && (assumption.movesReferenceArm() || hasOtherReference || isSeenAfterEvent);
    }

    public ScenarioSettings scenario() {
        return scenario;
    }

    public String name() {
        return scenario.name();
    }

    public ScenarioKeys.Gaps gaps() {
        return scenario.gaps();
    }

    public Optional<Shift> shift() {
        return scenario.shift();
    }

    /** The first visit that the subject's event affects; the count of visits if there is no event. */
    public int event(int subject) {
        return events[subject];
    }

    public Assumption assumption(int subject) {
        return ofSubject[subject];
    }

    /** Those that the scenario names, or gives to anyone. */
    public List<Assumption> assumptions() {
        return assumptions;
    }

    /** Whether imputing the subject as MAR, in their own arm and given all that was observed, will not do. */
    public boolean departsFromMar(int subject) {
        return departs[subject];
    }

    public boolean isInShiftedArm(int subject) {
        return shifted[trial.arms().ofSubject()[subject]];
    }

    /** The observed values that the fit must leave out, as subject * visits + visit: those after a non-MAR event. */
    public BitSet leftOutOfFit() {
        var cells = new BitSet();
        for (int i = 0; i < events.length; i++) {
            int first = ofSubject[i].isIgnorable() ? trial.visitCount() : events[i];
            for (int j = first; j < trial.visitCount(); j++) {
                cells.set(i * trial.visitCount() + j, trial.outcome().isObserved(i, j));
            }
        }
        return cells;
    }

    /** Every reason why the scenario cannot be applied to the trial. */
    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    private Fault subjectFault(int subject, String message) {
        String id = trial.subjects().get(subject);
        return scenario.fault("subject " + id + " " + message).forSubject(id);
    }
}
