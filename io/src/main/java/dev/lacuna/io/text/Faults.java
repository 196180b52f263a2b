package dev.lacuna.io.text;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.text.Labels;
import java.util.List;

/** Faults for a terminal. */
public final class Faults {
    private Faults() {}

    /** One line each, as {@code file:line: message}, which editors can follow. */
    public static String render(List<Fault> faults) {
        var out = new StringBuilder();
        for (Fault fault : faults) {
            String place =
                    fault.file() == null ? "" : fault.file() + (fault.row() == null ? "" : ":" + fault.row()) + ": ";
            out.append(Labels.printable(place + fault.message())).append('\n');
        }
        return out.toString();
    }
}
