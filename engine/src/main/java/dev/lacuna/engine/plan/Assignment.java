package dev.lacuna.engine.plan;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** Which strategy follows each intercurrent event. */
public sealed interface Assignment {

    /** The same for every event. */
    record Same(Strategy strategy) implements Assignment {}

    /** The one that the table of events gives. */
    record PerSubject() implements Assignment {}

    /** One for each reason in the table of events. */
    record ByReason(SortedMap<String, Strategy> strategies) implements Assignment {
        public ByReason {
            strategies = Collections.unmodifiableSortedMap(new TreeMap<>(strategies));
        }
    }
}
