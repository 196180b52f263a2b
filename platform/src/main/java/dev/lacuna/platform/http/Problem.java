package dev.lacuna.platform.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.platform.events.Failure;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem document (RFC 9457), in an HTTP answer or in a report.
 *
 * @param kind given when the problem is a run's failure or refusal
 */
public record Problem(
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_NULL) Failure.@Nullable Kind kind,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Fault> faults) {
    public static final String MEDIA_TYPE = "application/problem+json";

    private static final int UNPROCESSABLE = 422;

    public static Problem of(Response.StatusType status, String detail) {
        return new Problem(status.getReasonPhrase(), status.getStatusCode(), detail, null, List.of());
    }

    public static Problem of(Failure failure, List<Fault> faults) {
        Failure.Kind kind = failure.kind();
        String title = switch (kind) {
            case INPUT -> "The plan or the data were refused";
            case FIT -> "The model could not be fitted";
            case INTERNAL -> "The run failed";
        };
        return new Problem(title, kind == Failure.Kind.INTERNAL ? 500 : UNPROCESSABLE, failure.message(), kind, faults);
    }

    public static Problem refusal(List<Fault> faults) {
        return of(Failure.refusal(faults), faults);
    }

    public Response toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }

    /** The answer to a request that may succeed if it is sent again after this many seconds. */
    public Response toResponse(int retryAfter) {
        return Response.fromResponse(toResponse())
                .header(HttpHeaders.RETRY_AFTER, retryAfter)
                .build();
    }

    public WebApplicationException toException() {
        return new WebApplicationException(toResponse());
    }
}
