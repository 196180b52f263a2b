package dev.lacuna.io.data;

import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.key.Key;
import java.util.List;
import java.util.Optional;

/** A long or a wide table of a parallel trial. */
public final class ParallelShape implements TableShape {
    @Override
    public boolean serves(ModelFamily family) {
        return true;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(DataKeys.VISIT, DataKeys.WIDE, DataKeys.TIME_VARYING, DataKeys.EVENTS);
    }

    @Override
    public Key<String> visitKey() {
        return DataKeys.VISIT;
    }

    @Override
    public boolean hasArmForEachSubject() {
        return true;
    }

    @Override
    public Optional<OutcomeReader> open(OutcomeReader.Context table) {
        Optional<Responses> responses = Responses.find(table.spec(), visitKey(), table.header());
        String name = SubjectFile.armOfRows(table.spec(), table.population());
        Column arm = name == null
                ? null
                : table.header().claim(name, DataKeys.ARM.path()).orElse(null);
        return responses.isEmpty() || (name != null && arm == null)
                ? Optional.empty()
                : Optional.of(new ParallelReader(table, responses.get(), arm));
    }
}
