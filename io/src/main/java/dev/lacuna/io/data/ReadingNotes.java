package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** What reading a table has turned up so far. */
public final class ReadingNotes {
    private static final Set<String> LIKE_MISSING =
            Set.of("na", "nan", ".", "n/a", "#n/a", "<na>", "null", "missing", "?", "-");

    private final FaultList faults;
    private final Limits limits;
    private final List<Warning> warnings;
    private final SplittableRandom standIns;
    private final DuplicateRows duplicates = new DuplicateRows();

    ReadingNotes(FaultList faults, Limits limits) {
        this(faults, limits, new ArrayList<>(), new SplittableRandom(0));
    }

    private ReadingNotes(FaultList faults, Limits limits, List<Warning> warnings, SplittableRandom standIns) {
        this.faults = faults;
        this.limits = limits;
        this.warnings = warnings;
        this.standIns = standIns;
    }

    /** For another file of the same trial, which has faults of its own. */
    ReadingNotes in(FaultList other) {
        return new ReadingNotes(other, limits, warnings, standIns);
    }

    public FaultList faults() {
        return faults;
    }

    public Limits limits() {
        return limits;
    }

    DuplicateRows duplicates() {
        return duplicates;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** The message goes into results, so it must not depend on the file's name or the order of its rows. */
    void warn(String message) {
        warnings.add(new Warning(Warning.Code.DATA, message));
    }

    /** Passes on what had to be assumed about a file. */
    void warnOf(Rows rows) {
        for (String message : rows.warnings()) {
            warn(message);
        }
    }

    /** Warns of levels that were probably meant as missing values. */
    void warnOfMissingMarks(Column column, List<String> levels) {
        for (String level : levels) {
            if (LIKE_MISSING.contains(Labels.likeness(level))) {
                warn(Words.quote(level) + " is taken as a level of " + column.name() + ", not as a missing value.");
            }
        }
    }

    /** Ends the reading at once if the count is beyond the limit. */
    public void requireWithin(Limit limit, long count, Column column) {
        if (count > limits.get(limit)) {
            throw new RefusedException(
                    List.of(limits.check(limit, count).orElseThrow().inColumn(column.name())));
        }
    }

    /**
     * A number to put where a fault was reported, so that the engine can still look for faults of the model without
     * finding this one again as a gap or a constant. Such a trial is always refused, never analysed.
     */
    double standIn() {
        return standIns.nextDouble();
    }

    /** Tells whether there were any. */
    public boolean refuseAnyLookAlikes(Column column, List<String> levels) {
        List<List<String>> groups = Labels.lookAlikes(levels);
        for (List<String> group : groups) {
            refuseLookAlikes(column, group);
        }
        return !groups.isEmpty();
    }

    /** Refuses labels that are probably one label typed in two ways. */
    void refuseLookAlikes(Column column, List<String> labels) {
        String message = column.name() + " holds " + Words.list(labels)
                + ", which differ only in letter case, spaces or zeros. Spell them alike, or clearly apart.";
        faults.add("labels spelled in two ways", Fault.of(message).inColumn(column.name()));
    }
}
