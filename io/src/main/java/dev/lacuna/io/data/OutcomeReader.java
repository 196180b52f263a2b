package dev.lacuna.io.data;

import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.table.Rows;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link TableShape} has of each row, and makes the trial of it. */
public interface OutcomeReader {
    /**
     * A table whose header has been read.
     *
     * @param levels present if the outcome may be text
     * @param population null if there is no table of subjects
     */
    record Context(
            DataSpec spec,
            Optional<ModelFamily.Levels> levels,
            Header header,
            @Nullable SubjectFile population,
            ReadingNotes notes) {}

    /** Takes a row, passes it on to the covariates, and tells whether it has an outcome. */
    boolean read(Rows rows, int subject, String id, Covariates covariates);

    /** Whether some two of these subjects have a row for the same outcome, so that they cannot be one subject. */
    boolean overlap(int[] subjects);

    /** Takes the subjects' ids and codes in the trial's order. Empty if too much is in doubt. */
    Optional<Trial> finish(List<String> ids, int[] order, Covariates covariates);

    /** The table's visits that come after all those analysed. */
    default LaterVisits laterVisits(Trial trial) {
        return LaterVisits.NONE;
    }
}
