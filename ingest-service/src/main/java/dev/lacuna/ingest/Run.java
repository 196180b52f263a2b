package dev.lacuna.ingest;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.lacuna.platform.events.Failure;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run, as its owner sees it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Run(
        UUID id,
        State state,
        Instant submitted,
        Instant updated,
        Progress progress,
        @Nullable Failure failure) {

    /** In batches. The total grows if the study wants another round. */
    public record Progress(int done, int total) {}

    /**
     * Runs, newest first.
     *
     * @param next the cursor of the following page, or null on the last
     */
    public record Page(List<Run> runs, @Nullable String next) {}
}
