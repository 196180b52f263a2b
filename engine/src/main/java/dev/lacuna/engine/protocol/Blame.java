package dev.lacuna.engine.protocol;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives a line to the faults that were found in the trial rather than at a key: that of the key which led to them. */
final class Blame {
    private final Settings stated;

    private final Map<Fault, List<String>> suspects = new HashMap<>();

    Blame(Settings stated) {
        this.stated = stated;
    }

    /**
     * Takes the faults so far, of which the new ones come from the step just ended.
     *
     * @param paths of the keys or sections that decide that step, the likeliest cause first
     */
    void note(List<Fault> faults, String... paths) {
        for (Fault fault : faults) {
            suspects.putIfAbsent(fault, List.of(paths));
        }
    }

    /** A fault of the outcome's or the arm's column is left for whoever read the data section. */
    Fault locate(Fault fault) {
        String column = fault.column();
        boolean isOfCovariate = column != null && stated.covariates().stream().anyMatch(column::equalsIgnoreCase);
        if (fault.file() != null || (column != null && !isOfCovariate)) {
            return fault;
        }
        for (String path : suspects.getOrDefault(fault, List.of())) {
            for (Key<?> key : stated.keys()) {
                if (key.path().startsWith(path) && (column == null || names(key, column))) {
                    return stated.locate(key, fault);
                }
            }
        }
        return fault;
    }

    private boolean names(Key<?> key, String column) {
        return stated.only(key::equals).covariates().stream().anyMatch(column::equalsIgnoreCase);
    }
}
