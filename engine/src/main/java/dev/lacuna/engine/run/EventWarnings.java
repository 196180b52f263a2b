package dev.lacuna.engine.run;

import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Warns of dropouts whom a table of events leaves out, since no strategy or delta reaches them. */
final class EventWarnings {
    private EventWarnings() {}

    static List<Warning> of(Plan plan, Trial trial) {
        if (trial.events() == null || plan.inference().method() == Inference.Method.LIKELIHOOD) {
            return List.of();
        }
        var hasEvent = new BitSet();
        trial.events().forEach(event -> hasEvent.set(event.subject()));
        long count = IntStream.range(0, trial.subjectCount())
                .filter(i -> !hasEvent.get(i) && trial.outcome().visitsBeforeDropout(i) < trial.visitCount())
                .count();
        if (count == 0) {
            return List.of();
        }
        return List.of(new Warning(
                Warning.Code.DATA,
                "The table of events has no row for " + count + " of the subjects who dropped out. Every scenario"
                        + " imputes them as missing at random, with no delta."));
    }
}
