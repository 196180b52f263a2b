package dev.lacuna.reporting;

import dev.lacuna.platform.events.RunIds;
import dev.lacuna.platform.http.Problem;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** Serves a run's results, byte for byte as they were stored. */
@Path("/v1/reports/{id}")
public class ReportsResource {
    private final ResultStore store;

    ReportsResource(ResultStore store) {
        this.store = store;
    }

    @GET
    @Path("results.json")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "All the results of a run that has succeeded")
    public byte[] json(@RestPath String id) {
        return file(id, ResultFile.JSON);
    }

    @GET
    @Path("results.csv")
    @Produces("text/csv;charset=UTF-8")
    @Operation(summary = "The estimates of a run that has succeeded, as a table")
    public byte[] csv(@RestPath String id) {
        return file(id, ResultFile.CSV);
    }

    private byte[] file(String id, ResultFile file) {
        return RunIds.parse(id)
                .flatMap(run -> store.file(run, file))
                .orElseThrow(() -> Problem.of(Response.Status.NOT_FOUND, "No run with this id has succeeded.")
                        .toException());
    }
}
