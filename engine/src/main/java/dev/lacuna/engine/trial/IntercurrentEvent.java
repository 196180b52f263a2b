package dev.lacuna.engine.trial;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An intercurrent event, with its own strategy or a reason for which a scenario gives one.
 *
 * @param subject an index into the trial's subjects
 * @param visit the first visit that it affects, as an index into the trial's visits
 * @param strategy its name
 */
public record IntercurrentEvent(
        int subject,
        int visit,
        @Nullable String strategy,
        @Nullable String reason) {
    static final Comparator<IntercurrentEvent> ORDER = Comparator.comparingInt(IntercurrentEvent::subject)
            .thenComparingInt(IntercurrentEvent::visit)
            .thenComparing(event -> event.strategy + " " + event.reason);
}
