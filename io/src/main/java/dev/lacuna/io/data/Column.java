package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;

/**
 * A column that was found in a table.
 *
 * @param name as the file spells it
 */
public record Column(int index, String name) {

    public Fault fault(String message, int row) {
        return Fault.of(message).atRow(row).inColumn(name);
    }
}
