package dev.lacuna.engine.impute;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A scenario as it falls on each subject: when their event is, what follows it, and the delta. */
public final class Rule {
    private final Scenario scenario;
    private final Trial trial;
    private final int[] events;
    private final Strategy[] strategies;
    private final boolean[] shiftedArms;
    private final Set<Fault> faults = new LinkedHashSet<>();

    /** @param scenario with its defaults filled in */
    public Rule(Scenario scenario, Trial trial) {
        this.scenario = scenario;
        this.trial = trial;
        events = new int[trial.subjectCount()];
        strategies = new Strategy[events.length];
        Arrays.fill(events, trial.visitCount());
        Arrays.fill(strategies, Strategy.MAR);
        (trial.events() != null ? trial.events() : dropouts(trial)).forEach(this::add);
        shiftedArms = new boolean[trial.arms().count()];
        Delta delta = scenario.delta();
        for (int arm = 0; delta != null && arm < shiftedArms.length; arm++) {
            shiftedArms[arm] = Objects.requireNonNull(delta.arms())
                    .contains(trial.arms().levels().get(arm));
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
        Strategy strategy = strategyOf(event);
        if (strategies[i] == Strategy.MAR && (strategy != Strategy.MAR || event.visit() < events[i])) {
            events[i] = event.visit();
            strategies[i] = strategy;
        } else if (event.visit() == events[i] && strategy != Strategy.MAR && strategy != strategies[i]) {
            faults.add(subjectFault(i, "has both " + strategies[i] + " and " + strategy + " at the same visit."));
        }
    }

    private Strategy strategyOf(IntercurrentEvent event) {
        if (scenario.strategy() instanceof Assignment.Same same) {
            return same.strategy();
        }
        Strategy strategy = event.strategy();
        String lack = "per-subject needs a table of events with a strategy column: data.events.strategy.";
        if (scenario.strategy() instanceof Assignment.ByReason byReason) {
            strategy = event.reason() == null ? null : byReason.strategies().get(event.reason());
            lack = event.reason() == null
                    ? "a strategy for each reason needs a table of events with reasons: data.events.reason."
                    : "there is no strategy for the reason \"" + event.reason() + "\".";
        }
        if (strategy == null) {
            faults.add(fault(lack));
        }
        return Objects.requireNonNullElse(strategy, Strategy.MAR);
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The first visit that the subject's event affects; the count of visits if there is no event. */
    public int event(int subject) {
        return events[subject];
    }

    public Strategy strategy(int subject) {
        return strategies[subject];
    }

    /** Whether the scenario names this strategy, or gives it to anyone. */
    public boolean uses(Strategy strategy) {
        return scenario.strategy().equals(new Assignment.Same(strategy))
                || (scenario.strategy() instanceof Assignment.ByReason byReason
                        && byReason.strategies().containsValue(strategy))
                || Arrays.asList(strategies).contains(strategy);
    }

    /** Whether imputing the subject as MAR, in their own arm and given all that was observed, will not do. */
    public boolean departsFromMar(int subject) {
        return strategies[subject] == Strategy.LMCF
                || (strategies[subject] != Strategy.MAR
                        && (!trial.arms().isReference(trial.arms().ofSubject()[subject])
                                || trial.outcome().visitsBeforeDropout(subject) > events[subject]));
    }

    public boolean isShifted(int subject) {
        return events[subject] < trial.visitCount() && shiftedArms[trial.arms().ofSubject()[subject]];
    }

    /** The observed values that the fit must leave out, as subject * visits + visit: those after a non-MAR event. */
    public BitSet leftOutOfFit() {
        var cells = new BitSet();
        for (int i = 0; i < events.length; i++) {
            for (int j = events[i]; strategies[i] != Strategy.MAR && j < trial.visitCount(); j++) {
                cells.set(i * trial.visitCount() + j, trial.grid().isObserved(i, j));
            }
        }
        return cells;
    }

    /** Every reason why the scenario cannot be applied to the trial. */
    public List<Fault> check() {
        var all = new ArrayList<>(faults);
        Double phi = scenario.phi();
        if (uses(Strategy.ECR) && !(phi != null && phi >= 0 && phi <= 1)) {
            all.add(fault("ECR needs phi, from 0 to 1."));
        } else if (phi != null && !uses(Strategy.ECR)) {
            all.add(fault("phi belongs to ECR only."));
        }
        for (int i = 0; i < events.length; i++) {
            if (events[i] == 0 && strategies[i] == Strategy.LMCF) {
                all.add(subjectFault(i, "has no visit before the event, so LMCF has no mean to carry forward."));
            }
        }
        return all;
    }

    /** A fault that names the scenario. */
    public Fault fault(String message) {
        return Fault.of("Scenario \"" + scenario.name() + "\": " + message);
    }

    private Fault subjectFault(int subject, String message) {
        String id = trial.subjects().get(subject);
        return fault("subject " + id + " " + message).forSubject(id);
    }
}
