package dev.lacuna.engine.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The faults of one file. Of each kind it keeps the first few and counts the rest. */
public final class FaultList {
    private static final int KEPT_OF_A_KIND = 20;

    private final String file;
    private final List<Fault> kept = new ArrayList<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private int size;

    public FaultList(String file) {
        this.file = file;
    }

    public String file() {
        return file;
    }

    /** Adds a fault of which there cannot be many. */
    public void add(Fault fault) {
        size++;
        kept.add(fault.inFile(file));
    }

    /** @param kind a plural that fits "... more not listed: duplicate rows." */
    public void add(String kind, Fault fault) {
        if (counts.merge(kind, 1, Integer::sum) <= KEPT_OF_A_KIND) {
            add(fault);
        } else {
            size++;
        }
    }

    /** How many were added, kept or not. */
    public int size() {
        return size;
    }

    /** Those of the whole file, then those of rows in their order, then the counts of those left out. */
    public List<Fault> toList() {
        var all = new ArrayList<>(kept);
        if (size == 0) {
            return all;
        }
        all.sort(Comparator.comparingInt(fault -> Objects.requireNonNullElse(fault.row(), 0)));
        counts.forEach((kind, count) -> {
            if (count > KEPT_OF_A_KIND) {
                all.add(Fault.of((count - KEPT_OF_A_KIND) + " more not listed: " + kind + ".")
                        .inFile(file));
            }
        });
        return all;
    }
}
