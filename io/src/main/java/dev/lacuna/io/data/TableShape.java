package dev.lacuna.io.data;

import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.key.Key;
import java.util.List;
import java.util.Optional;

/** How the trials of some families are laid out in a table: its keys, its reader, and its share of a stored trial. */
public interface TableShape {
    boolean serves(ModelFamily family);

    /** Every key under {@code data} that it has beyond {@link DataKeys#common}. */
    List<Key<?>> keys();

    /** The key of the column that {@code data.visits} lists. */
    Key<String> visitKey();

    /** Those of its keys that {@link DataSpec} has no field for, and keeps as {@link DataSpec#ofShape}. */
    default List<Key<?>> ownKeys() {
        return List.of();
    }

    /** False if the treatment belongs to a row, so that the table of subjects cannot give it. */
    boolean hasArmForEachSubject();

    /** Claims its columns of the table. Empty if one is not there, which the header has then refused. */
    Optional<OutcomeReader> open(OutcomeReader.Context table);

    /** Present if its trials have a layout of their own, which must then be stored. */
    default Optional<LayoutCodec> codec() {
        return Optional.empty();
    }
}
