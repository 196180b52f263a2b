package dev.lacuna.platform.http;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.platform.errors.Causes;
import dev.lacuna.platform.errors.Outages;
import dev.lacuna.platform.events.Failure;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.jboss.logging.Logger;

/** Answers every error with a problem document, and keeps its message out of the log. */
@Provider
public class ProblemMapper implements ExceptionMapper<Throwable> {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);
    private static final int RETRY_AFTER_SECONDS = 2;

    @Override
    public Response toResponse(Throwable error) {
        if (error instanceof RefusedException refused) {
            return Problem.refusal(refused.faults()).toResponse();
        }
        if (error instanceof FitException) {
            return Problem.of(Failure.of("ingest", error), List.of()).toResponse();
        }
        if (error instanceof WebApplicationException web) {
            Response response = web.getResponse();
            return response.hasEntity()
                    ? response
                    : Problem.of(response.getStatusInfo(), "The routes are described at /q/openapi.")
                            .toResponse();
        }
        if (Outages.caused(error)) {
            var problem = Problem.of(Response.Status.SERVICE_UNAVAILABLE, "The database is away. Try again shortly.");
            return problem.toResponse(RETRY_AFTER_SECONDS);
        }
        LOG.error("A request failed", Causes.redacted(error));
        return Problem.of(Response.Status.INTERNAL_SERVER_ERROR, "The request failed: " + Causes.names(error))
                .toResponse();
    }
}
