package dev.lacuna.engine.key;

import dev.lacuna.engine.input.Fault;

/** Where a value was written. */
public record Place(String file, int line) {
    public Fault locate(Fault fault) {
        return fault.inFile(file).atRow(line);
    }
}
