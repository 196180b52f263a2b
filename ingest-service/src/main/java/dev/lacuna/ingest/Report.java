package dev.lacuna.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.platform.events.EventJson;
import dev.lacuna.platform.events.Failure;
import dev.lacuna.platform.events.Topic;
import dev.lacuna.platform.http.Problem;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended, for the reports topic. It always fits in a record.
 *
 * @param resultsUrl in place of results that are too large
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Report(
        UUID id,
        State state,
        @JsonRawValue @Nullable String results,
        @Nullable String resultsUrl,
        @Nullable Problem problem) {

    static Report succeeded(UUID run, byte[] results) {
        // One line a report suits command-line consumers. No JSON string holds a raw line break.
        return new Report(run, State.SUCCEEDED, new String(results, UTF_8).replaceAll("\n *", ""), null, null);
    }

    static Report tooLarge(UUID run, String publicUrl) {
        String url = publicUrl.replaceFirst("/+$", "") + "/v1/reports/" + run + "/results.json";
        return new Report(run, State.SUCCEEDED, null, url, null);
    }

    static Report failed(UUID run, Failure failure, List<Fault> faults) {
        List<Fault> kept = faults;
        while (EventJson.write(kept).length > Topic.MAX_RECORD_BYTES / 2) {
            kept = kept.subList(0, kept.size() / 2);
        }
        return new Report(run, State.FAILED, null, null, Problem.of(failure, kept));
    }

    static Report cancelled(UUID run) {
        return new Report(run, State.CANCELLED, null, null, Problem.of(Response.Status.GONE, "The run was cancelled."));
    }
}
