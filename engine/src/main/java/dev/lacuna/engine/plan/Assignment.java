package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Cases;
import dev.lacuna.engine.key.ChoiceForm;
import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Value;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Which strategy, by name, follows each intercurrent event. */
public sealed interface Assignment {
    /** The strategy of a subject who has no event, and of a scenario that names none. */
    String MAR = Strategy.MAR.name();

    /** What a scenario with no name of its own is called. */
    String name();

    /** The same for every event. */
    record Same(String strategy) implements Assignment {
        @Override
        public String name() {
            return strategy;
        }
    }

    /** The one that the table of events gives. */
    record PerSubject() implements Assignment {
        static final String WORD = "per-subject";

        @Override
        public String name() {
            return WORD;
        }
    }

    /** One for each reason in the table of events. */
    record ByReason(Map<String, String> strategies) implements Assignment {
        public ByReason {
            strategies = Collections.unmodifiableSortedMap(new TreeMap<>(strategies));
        }

        @Override
        public String name() {
            return "by-reason";
        }
    }

    static Form<Assignment> form(ChoiceForm strategies) {
        ChoiceForm word = strategies.and(PerSubject.WORD);
        return new Cases<Assignment>()
                .when(
                        Value::isMapping,
                        ByReason.class,
                        Forms.byLabel("reason", strategies).as(ByReason::new, ByReason::strategies))
                .when(
                        value -> value.is(PerSubject.WORD),
                        PerSubject.class,
                        word.as(text -> new PerSubject(), PerSubject::name))
                .otherwise(Same.class, word.as(Same::new, Same::name));
    }
}
