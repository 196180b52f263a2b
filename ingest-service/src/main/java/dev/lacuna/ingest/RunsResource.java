package dev.lacuna.ingest;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.platform.access.RunAccess;
import dev.lacuna.platform.http.Problem;
import dev.lacuna.platform.monitor.Traced;
import dev.lacuna.platform.monitor.Traceparent;
import dev.lacuna.platform.monitor.Tracing;
import io.opentelemetry.api.trace.SpanKind;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Submits, lists, follows, cancels and erases runs. */
@Path("/v1/runs")
public class RunsResource {
    private static final List<String> REQUIRED_PARTS = List.of("plan", "data");
    private static final List<String> PARTS = List.of("plan", "data", "events", "subjects");
    private static final int DEFAULT_PAGE = 50;
    private static final int LARGEST_PAGE = 500;

    private final Admission admission;
    private final RunStore store;
    private final RunQueries queries;
    private final Tracing tracing;
    private final Backlog backlog;
    private final RunAccess access;

    /** The answer to a submission. */
    public record Accepted(UUID id) {}

    RunsResource(
            Admission admission,
            RunStore store,
            RunQueries queries,
            Tracing tracing,
            Backlog backlog,
            RunAccess access) {
        this.admission = admission;
        this.store = store;
        this.queries = queries;
        this.tracing = tracing;
        this.backlog = backlog;
        this.access = access;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(
            @RestHeader("Idempotency-Key") @Nullable String idempotencyKey,
            @RestHeader(Traceparent.HEADER) @Nullable String traceparent,
            @RestQuery @Nullable String group,
            @RestForm @Nullable FileUpload plan,
            @RestForm @Nullable FileUpload data,
            @RestForm @Nullable FileUpload events,
            @RestForm @Nullable FileUpload subjects,
            @RestForm(FileUpload.ALL) List<FileUpload> all) {
        Origin origin = Origin.http(access.owner(group), idempotencyKey);
        List<Fault> faults = partFaults(all);
        if (plan == null || data == null || !faults.isEmpty()) {
            throw new RefusedException(faults);
        }
        var uploads = new Uploads(
                source(data), events == null ? null : source(events), subjects == null ? null : source(subjects));
        backlog.requireRoom(origin);
        UUID run;
        try (Traced work = tracing.start("submit", SpanKind.SERVER, traceparent)) {
            run = admission.admit(origin, source(plan), uploads);
            work.about(run);
        }
        return Response.accepted(new Accepted(run))
                .type(MediaType.APPLICATION_JSON)
                .header(HttpHeaders.LOCATION, "/v1/runs/" + run)
                .build();
    }

    @GET
    public Run.Page list(@RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        Run.Page page = queries.page(
                access.caller(),
                cursor == null ? Long.MAX_VALUE : number("cursor", cursor, Long.MAX_VALUE),
                limit == null ? DEFAULT_PAGE : (int) number("limit", limit, LARGEST_PAGE));
        // A failure's message can quote the data.
        page.runs().stream().filter(run -> run.failure() != null).forEach(run -> access.recordStateRead(run.id()));
        return page;
    }

    @GET
    @Path("{id}")
    public Run get(@RestPath String id) {
        Run run = queries.find(runId(id)).orElseThrow(RunAccess::noSuchRun);
        access.recordStateRead(run.id());
        return run;
    }

    @POST
    @Path("{id}/cancel")
    public Run cancel(@RestPath String id) {
        store.cancel(runId(id), access.caller().actor());
        Run run = get(id);
        if (run.state() != State.CANCELLED) {
            throw Problem.of(
                            Response.Status.CONFLICT,
                            "The run has already " + run.state().label() + ".")
                    .toException();
        }
        return run;
    }

    @DELETE
    @Path("{id}")
    public void delete(@RestPath String id) {
        if (!store.erase(runId(id), access.caller().actor())) {
            throw RunAccess.noSuchRun();
        }
    }

    /** A file that would not be read is a fault, lest its sender believe that it was. */
    private static List<Fault> partFaults(List<FileUpload> uploads) {
        List<String> names = uploads.stream().map(FileUpload::name).toList();
        var faults = new ArrayList<Fault>();
        for (String part : PARTS) {
            long count = names.stream().filter(part::equals).count();
            if (count > 1 || (count == 0 && REQUIRED_PARTS.contains(part))) {
                faults.add(Fault.of("The request needs one file in the part \"" + part + "\", but has " + count + "."));
            }
        }
        names.stream()
                .filter(name -> !PARTS.contains(name))
                .distinct()
                .forEach(name -> faults.add(Fault.of(
                        "The request has the part \"" + name + "\". Its parts are " + String.join(", ", PARTS) + ".")));
        return faults;
    }

    private static Source source(FileUpload upload) {
        String name = upload.fileName();
        return Source.of(name == null || name.isBlank() ? upload.name() : name, upload.uploadedFile());
    }

    private static long number(String parameter, String text, long largest) {
        long value = text.matches("[0-9]{1,18}") ? Long.parseLong(text) : 0;
        if (value < 1 || value > largest) {
            throw Problem.of(Response.Status.BAD_REQUEST, "The " + parameter + " must be from 1 to " + largest + ".")
                    .toException();
        }
        return value;
    }

    private UUID runId(String id) {
        return access.visible(id).orElseThrow(RunAccess::noSuchRun);
    }
}
