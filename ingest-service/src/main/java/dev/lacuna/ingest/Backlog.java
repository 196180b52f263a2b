package dev.lacuna.ingest;

import dev.lacuna.platform.errors.Outages;
import dev.lacuna.platform.http.Problem;
import dev.lacuna.platform.store.Database;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Bounds the unfinished runs. It takes no lock, so each submission that is being read may add one beyond the bound. */
@Singleton
class Backlog {
    private static final String SETTING = "lacuna.runs.max-unfinished";
    private static final int RETRY_AFTER_SECONDS = 5;
    private static final Duration POLL = Duration.ofMillis(200);

    private final Database database;
    private final int most;

    Backlog(Database database, @ConfigProperty(name = SETTING) int most) {
        this.database = database;
        this.most = most;
    }

    /** Answers 429 if the queue is full, unless the submission repeats one that has its run already. */
    void requireRoom(Origin origin) {
        if (isFull()
                && !database.get(transaction ->
                        transaction.exists("select 1 from ingest.run where idempotency = ?", origin.idempotency()))) {
            var problem = Problem.of(
                    Response.Status.TOO_MANY_REQUESTS,
                    "As many runs are unfinished as " + SETTING + " allows. Try again shortly.");
            throw new WebApplicationException(problem.toResponse(RETRY_AFTER_SECONDS));
        }
    }

    /** Returns once there is room, or it is time to stop. */
    void awaitRoom(BooleanSupplier stopping) {
        while (!stopping.getAsBoolean() && mayBeFull()) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    private boolean mayBeFull() {
        try {
            return isFull();
        } catch (RuntimeException e) {
            // Any other error is for the step to meet and record: thrown from here, it would stop the channel.
            return Outages.caused(e);
        }
    }

    private boolean isFull() {
        return database.get(transaction ->
                                transaction.first("select count(*) from trials.open_run", row -> row.getInt(1)))
                        .orElseThrow()
                >= most;
    }
}
