package dev.lacuna.io.table;

import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.io.text.Spaces;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * A table read once from top to bottom. Cells are asked for by column, so those that nobody needs cost little. Any
 * method may throw {@link RefusedException} for a file that cannot be read further.
 */
public interface Rows extends Closeable {

    /** The names in the header, with plain spaces. */
    List<String> columns();

    /** Moves to the next row that is not blank, or tells that there is none. */
    boolean next() throws IOException;

    /** Where the current row is, as the file's owner would count: its line or record, from 1. */
    int row();

    /** The cell as written, less the spaces around it. */
    String text(int column);

    /** Whether the cell is empty or holds one of the format's marks for a missing value. */
    boolean isMissing(int column);

    /** The cell's finite value; NaN if it is missing or is not a number. */
    default double number(int column) {
        return Decimals.parse(text(column));
    }

    /** The cell as a subject, visit, arm or level; empty if it is missing. */
    default String label(int column) {
        return isMissing(column) ? "" : Labels.of(Spaces.plain(text(column)));
    }

    /** What had to be assumed in reading the rows so far. */
    default List<String> warnings() {
        return List.of();
    }
}
