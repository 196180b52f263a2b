package dev.lacuna.io.data;

import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Where a table keeps its outcomes.
 *
 * @param visit in a wide table no real column, but a name for messages
 * @param outcomes the one column of a long table, or a column for each analysed visit of a wide one
 */
public record Responses(Column visit, List<Column> outcomes, boolean wide) {

    /** Empty if a column is not there. */
    public static Optional<Responses> find(DataSpec spec, Key<String> visitKey, Header header) {
        if (spec.wide().isEmpty()) {
            Optional<Column> visit = header.claim(spec.visit(), visitKey.path());
            Optional<Column> outcome = header.claim(spec.outcome(), "data.outcome");
            return visit.isPresent() && outcome.isPresent()
                    ? Optional.of(new Responses(visit.get(), List.of(outcome.get()), false))
                    : Optional.empty();
        }
        List<String> visits = Objects.requireNonNull(spec.visits());
        var outcomes = new ArrayList<Column>();
        for (String visit : visits) {
            String name = Objects.requireNonNull(spec.wide().get(visit));
            header.claim(name, "visit " + Words.quote(visit) + " of data.wide").ifPresent(outcomes::add);
        }
        return outcomes.size() == visits.size()
                ? Optional.of(new Responses(new Column(-1, spec.visit()), outcomes, true))
                : Optional.empty();
    }

    /** The column that holds the outcome at the visit with this code. */
    public Column outcome(int code) {
        return outcomes.get(wide ? code : 0);
    }
}
