package dev.lacuna.reporting;

import dev.lacuna.io.imputed.ImputedData;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.platform.access.RunAccess;
import dev.lacuna.platform.errors.Causes;
import dev.lacuna.platform.http.Problem;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestPath;

/** Serves a run's results, with the bytes that {@code lacuna run} writes. No header holds anything of the user's. */
@Path("/v1/reports/{id}")
public class ReportsResource {
    private static final Logger LOG = Logger.getLogger(ReportsResource.class);
    private static final String CSV = "text/csv;charset=UTF-8";

    private final ResultStore results;
    private final DrawStore draws;
    private final RunAccess access;

    ReportsResource(ResultStore results, DrawStore draws, RunAccess access) {
        this.results = results;
        this.draws = draws;
        this.access = access;
    }

    @GET
    @Path("results.json")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] json(@RestPath String id) {
        return stored(id, ResultFile.JSON);
    }

    @GET
    @Path("report.html")
    @Produces("text/html;charset=UTF-8")
    public byte[] report(@RestPath String id) {
        return stored(id, ResultFile.REPORT);
    }

    @GET
    @Path("results.csv")
    @Produces(CSV)
    public Response csv(@RestPath String id) {
        return attachment(ResultFile.CSV.fileName(), stored(id, ResultFile.CSV));
    }

    @GET
    @Path("ard.csv")
    @Produces(CSV)
    public Response ard(@RestPath String id) {
        return attachment(ResultFile.ARD.fileName(), stored(id, ResultFile.ARD));
    }

    @GET
    @Path("imputed.csv")
    @Produces(CSV)
    public Response imputed(@RestPath String id, @Context HttpServerRequest request) {
        UUID run = runId(id);
        DrawStore.Kept kept = draws.find(run).orElseThrow(ReportsResource::noResults);
        Intake trial = IntakeCodec.decode(kept.trial());
        trial.study().whyNoCompletedData().ifPresent(reason -> {
            throw Problem.of(Response.Status.NOT_FOUND, reason).toException();
        });
        access.recordRead(run, ImputedData.Format.CSV.fileName());
        StreamingOutput file = out -> {
            try {
                ImputedData.write(
                        trial,
                        kept.imputations(),
                        ImputedData.Format.CSV,
                        (task, inOrder) -> draws.forTask(run, task, inOrder),
                        out);
            } catch (IOException | RuntimeException | Error e) {
                breakOff(request);
                LOG.warnf("The completed data of run %s were cut short: %s", run, Causes.names(e));
            }
        };
        return attachment(ImputedData.Format.CSV.fileName(), file);
    }

    /** The status has gone out, so only a broken answer tells the client that the file is not whole. */
    private static void breakOff(HttpServerRequest request) {
        if (request.version() == HttpVersion.HTTP_2) {
            request.response().reset();
        } else {
            // Without the wait, the chunk that ends a good answer would go out first.
            request.connection()
                    .close()
                    .otherwiseEmpty()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
    }

    private byte[] stored(String id, ResultFile file) {
        UUID run = runId(id);
        byte[] content = results.file(run, file).orElseThrow(ReportsResource::noResults);
        access.recordRead(run, file.fileName());
        return content;
    }

    private static Response attachment(String name, Object content) {
        return Response.ok(content)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .build();
    }

    private UUID runId(String id) {
        return access.visible(id).orElseThrow(ReportsResource::noResults);
    }

    private static WebApplicationException noResults() {
        return Problem.of(Response.Status.NOT_FOUND, "No run with this id has succeeded.")
                .toException();
    }
}
