package dev.lacuna.io.imputed;

import dev.lacuna.engine.run.CompletedData;
import java.util.List;

/**
 * One column of the stacked data sets.
 *
 * @param label what it holds, in at most 40 ASCII characters
 * @param levels every value of a text column; empty for a numeric one
 */
record OutputColumn(String name, String label, Type type, List<String> levels, Values values) {

    enum Type {
        TEXT,
        INTEGER,
        REAL
    }

    /** Where a column's values come from. */
    interface Values {
        /** A number, or an index into the levels. */
        double at(CompletedData data, int subject, int visit);
    }

    static OutputColumn text(String name, String label, List<String> levels, Values values) {
        return new OutputColumn(name, label, Type.TEXT, levels, values);
    }

    static OutputColumn real(String name, String label, Values values) {
        return new OutputColumn(name, label, Type.REAL, List.of(), values);
    }

    OutputColumn named(String other) {
        return new OutputColumn(other, label, type, levels, values);
    }
}
