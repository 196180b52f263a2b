package dev.lacuna.platform.access;

import dev.lacuna.platform.events.RunIds;
import dev.lacuna.platform.http.Problem;
import dev.lacuna.platform.store.Database;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the caller of the present request may do with runs. */
@RequestScoped
public class RunAccess {
    private final Database database;
    private @Nullable Caller caller;

    RunAccess(Database database) {
        this.database = database;
    }

    void admit(Caller admitted) {
        caller = admitted;
    }

    public Caller caller() {
        return Objects.requireNonNull(caller, "The request has not been authenticated.");
    }

    /** The run with this id, if the caller may see it. Someone else's cannot be told from one that does not exist. */
    public Optional<UUID> visible(String id) {
        Caller asker = caller();
        String sql = "select 1 from trials.owner r where " + asker.maySee("r.run") + " and r.run = ?";
        return RunIds.parse(id)
                .filter(run -> database.get(transaction -> transaction.exists(sql, asker.parameters(run))));
    }

    public static WebApplicationException noSuchRun() {
        return Problem.of(Response.Status.NOT_FOUND, "There is no run with this id.")
                .toException();
    }

    /** The owner of what the caller submits. Throws the answer if they may not name this group. */
    public Owner owner(@Nullable String group) {
        if (group != null && !Names.isValid(group)) {
            throw Problem.of(Response.Status.BAD_REQUEST, "A group's name has " + Names.RULE + ".")
                    .toException();
        }
        if (group != null && !caller().isIn(group)) {
            throw Problem.of(Response.Status.FORBIDDEN, "Your token does not put you in the group \"" + group + "\".")
                    .toException();
        }
        return new Owner(caller().actor(), group);
    }

    /** To be called before the file is sent, so that nothing is read unrecorded. */
    public void recordRead(UUID run, String file) {
        Actor reader = caller().actor();
        database.run(transaction -> AuditTrail.add(transaction, reader, AuditTrail.Action.READ, run, file));
    }

    public void recordStateRead(UUID run) {
        Actor reader = caller().actor();
        database.run(transaction -> AuditTrail.addStateRead(transaction, reader, run));
    }
}
