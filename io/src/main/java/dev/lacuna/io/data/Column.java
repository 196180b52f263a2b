package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;

/**
 * A column that was found in a table.
 *
 * @param name as the file spells it
 */
record Column(int index, String name) {

    Fault fault(String message, int row) {
        return Fault.of(message).atRow(row).inColumn(name);
    }
}
