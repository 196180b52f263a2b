package dev.lacuna.engine.trial;

import java.util.List;

/** A column that is known for every subject. */
public sealed interface Covariate {

    String name();

    /** @param values by subject */
    record Numeric(String name, double[] values) implements Covariate {}

    /**
     * @param levels those in use, sorted; the first is the baseline
     * @param codes by subject, as an index into {@code levels}
     */
    record Factor(String name, List<String> levels, int[] codes) implements Covariate {
        public Factor {
            levels = List.copyOf(levels);
        }
    }

    /** @param byVisit all numeric, or all factors with the same levels */
    record Varying(String name, List<Covariate> byVisit) implements Covariate {
        public Varying {
            byVisit = List.copyOf(byVisit);
        }
    }
}
