package dev.lacuna.ingest.audit;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.lacuna.platform.access.AccessSettings;
import dev.lacuna.platform.access.RunAccess;
import dev.lacuna.platform.events.RunIds;
import dev.lacuna.platform.store.Database;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A run's audit trail: for those who see the run, and for auditors, who keep it after the run is erased. */
@Path("/v1/runs/{id}/audit")
public class AuditResource {
    private final Database database;
    private final RunAccess access;
    private final AccessSettings settings;

    /** One thing that was done to a run. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record AuditEntry(
            Instant time,
            String action,
            String via,
            @Nullable String actor,
            @Nullable String detail) {}

    /** Oldest first. */
    public record Audit(List<AuditEntry> entries) {}

    AuditResource(Database database, RunAccess access, AccessSettings settings) {
        this.database = database;
        this.access = access;
        this.settings = settings;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public Audit audit(@RestPath String id) {
        return (isAuditor() ? RunIds.parse(id) : access.visible(id))
                .map(this::entries)
                .filter(entries -> !entries.isEmpty())
                .map(Audit::new)
                .orElseThrow(RunAccess::noSuchRun);
    }

    private boolean isAuditor() {
        return settings.provider()
                .map(provider ->
                        provider.auditorGroup().filter(access.caller()::isIn).isPresent())
                .orElse(true);
    }

    private List<AuditEntry> entries(UUID run) {
        return database.get(transaction -> transaction.list(
                "select happened, action, via, actor, detail from trials.audit where run = ? order by seq",
                AuditResource::entry,
                run));
    }

    private static AuditEntry entry(ResultSet row) throws SQLException {
        return new AuditEntry(
                row.getObject("happened", OffsetDateTime.class).toInstant(),
                row.getString("action"),
                row.getString("via"),
                row.getString("actor"),
                row.getString("detail"));
    }
}
