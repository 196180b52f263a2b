package dev.lacuna.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventsTest {
    private static final Trial TRIAL = Trials.simulate(1, 80, 3, 2, 0.15, 0);

    private static PlanBuilder plan(Scenario... scenarios) {
        return Trials.plan().imputations(50).set(PlanKeys.SCENARIOS, List.of(scenarios));
    }

    private static List<IntercurrentEvent> dropouts(String strategy, String reason) {
        return IntStream.range(0, 80)
                .filter(i -> TRIAL.outcome().visitsBeforeDropout(i) < 3)
                .mapToObj(i -> new IntercurrentEvent(i, TRIAL.outcome().visitsBeforeDropout(i), strategy, reason))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Assignment byReason(Map<String, String> strategies) {
        return new Assignment.ByReason(new TreeMap<>(strategies));
    }

    @Test
    void aTableOfTheDropoutsChangesNothingAndEarlierMarEventsAreOverruled() {
        List<IntercurrentEvent> events = dropouts("CIR", "efficacy");
        for (IntercurrentEvent event : List.copyOf(events)) {
            events.add(new IntercurrentEvent(event.subject(), 0, "MAR", "moved"));
        }
        Results expected = Trials.run(plan(Scenario.of("s", Strategy.CIR)), TRIAL);
        for (Assignment assignment :
                List.of(new Assignment.PerSubject(), byReason(Map.of("efficacy", "CIR", "moved", "MAR")))) {
            assertThat(Trials.undescribed(Trials.run(plan(Scenario.of("s", assignment)), TRIAL.withEvents(events))))
                    .isEqualTo(Trials.undescribed(expected));
        }
    }

    @Test
    void outcomesAfterANonMarEventAreAnalysedButNotFitted() {
        int subject = IntStream.range(0, 40)
                .map(k -> 2 * k + 1)
                .filter(i -> TRIAL.grid().isObserved(i, 2))
                .findFirst()
                .orElseThrow();
        List<IntercurrentEvent> events = dropouts(null, null);
        events.add(new IntercurrentEvent(subject, 1, null, null));
        double[][] y = TRIAL.grid().values().clone();
        y[subject] = new double[] {y[subject][0], y[subject][1], y[subject][2] + 40};
        Trial changed = TRIAL.withOutcome(new Measured("Y", y)).withEvents(events);
        PlanBuilder plan = plan(Scenario.of("J2R", Strategy.J2R), Scenario.of("MAR", Strategy.MAR))
                .set(AnalysisKeys.COVARIATES, List.of());
        Results before = Trials.run(plan, TRIAL.withEvents(events));
        Results after = Trials.run(plan, changed);
        assertThat(after.parameters()).isEqualTo(before.parameters());
        ToDoubleFunction<String> moved =
                scenario -> Trials.difference(after, scenario, "V3").estimate()
                        - Trials.difference(before, scenario, "V3").estimate();
        assertThat(moved.applyAsDouble("J2R")).isCloseTo(40.0 / 40, within(1e-10));
        assertThat(moved.applyAsDouble("MAR")).isGreaterThan(1.1);
    }

    @Test
    void dropoutsWithoutAnEventAreMarAndWarnedOf() {
        Results results =
                Trials.run(plan(Scenario.of("s", Strategy.J2R).withDelta(Delta.of(9))), TRIAL.withEvents(List.of()));
        assertThat(results.estimates())
                .isEqualTo(
                        Trials.run(plan(Scenario.of("s", Strategy.MAR)), TRIAL).estimates());
        assertThat(results.warnings())
                .map(Warning::message)
                .satisfiesExactly(
                        delta -> assertThat(delta).contains("moves no imputed value"),
                        table -> assertThat(table)
                                .contains("no row for " + dropouts(null, null).size()));
    }

    @Test
    void whatTheTableCannotAnswerIsRefused() {
        List<IntercurrentEvent> events = List.of(
                new IntercurrentEvent(3, 1, "J2R", "efficacy"),
                new IntercurrentEvent(3, 1, "CR", "safety"),
                new IntercurrentEvent(5, 0, "LMCF", "safety"));
        assertThat(Trials.faults(
                        plan(
                                Scenario.of("a", new Assignment.PerSubject()),
                                Scenario.of("b", byReason(Map.of("safety", "CR")))),
                        TRIAL.withEvents(events)))
                .containsExactlyInAnyOrder(
                        "Scenario \"a\": subject S100003 has both CR and J2R at the same visit.",
                        "Scenario \"a\": subject S100005 has no visit before the event, so LMCF has no mean to carry forward.",
                        "Scenario \"b\": there is no strategy for the reason \"efficacy\".");
        assertThat(Trials.faults(plan(Scenario.of("a", new Assignment.PerSubject())), TRIAL))
                .singleElement()
                .asString()
                .contains("data.events.strategy");
    }
}
