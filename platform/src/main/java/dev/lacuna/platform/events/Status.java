package dev.lacuna.platform.events;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.UUID;

/** News of a run for ingest, which owns its state. It may come twice, or out of order. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "status")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Status.Progress.class, name = "progress"),
    @JsonSubTypes.Type(value = Status.RoundWanted.class, name = "round-wanted"),
    @JsonSubTypes.Type(value = Status.Succeeded.class, name = "succeeded"),
    @JsonSubTypes.Type(value = Status.Failed.class, name = "failed")
})
public sealed interface Status {
    UUID run();

    /** What tells this news from the run's other news. */
    String name();

    static Status decode(byte[] data) {
        return EventJson.read(data, Status.class);
    }

    default Event toEvent() {
        return Event.byRun(Topic.STATUS, run(), name(), EventJson.write(this));
    }

    /** Work has begun, and reporting holds this many batches. */
    record Progress(UUID run, int done) implements Status {
        @Override
        public String name() {
            return "progress-" + done;
        }
    }

    /** The earlier rounds are pooled, and the study wants this one too. */
    record RoundWanted(UUID run, int round) implements Status {
        @Override
        public String name() {
            return "round-" + round;
        }
    }

    /**
     * The results are stored, and reporting serves them.
     *
     * @param results the bytes of results.json, or none if they are too many for a record
     */
    record Succeeded(UUID run, byte[] results) implements Status {
        public Succeeded {
            results = results.length > Topic.MAX_RECORD_BYTES / 2 ? new byte[0] : results;
        }

        @Override
        public String name() {
            return "succeeded";
        }
    }

    /** A step failed. */
    record Failed(UUID run, Failure failure) implements Status {
        @Override
        public String name() {
            return "failed";
        }
    }
}
