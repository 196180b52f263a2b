package dev.lacuna.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.run.Task;
import dev.lacuna.platform.access.Actor;
import dev.lacuna.platform.access.AuditTrail;
import dev.lacuna.platform.access.Owner;
import dev.lacuna.platform.events.Event;
import dev.lacuna.platform.events.EventJson;
import dev.lacuna.platform.events.Failure;
import dev.lacuna.platform.events.ModelRequest;
import dev.lacuna.platform.events.Topic;
import dev.lacuna.platform.kafka.Topics;
import dev.lacuna.platform.monitor.Traceparent;
import dev.lacuna.platform.store.Database;
import dev.lacuna.platform.store.Transaction;
import dev.lacuna.platform.store.TrialStore;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Every change to a run. Each is one transaction that also holds the events announcing it, and each does nothing when
 * repeated. Only the first end counts, so a run has exactly one report.
 */
@Singleton
@Startup(Topics.BEFORE_CHANNELS)
class RunStore {
    static final String UNFINISHED = "state in ('QUEUED', 'RUNNING')";

    private final Database database;
    private final Outbox outbox;
    private final RunMonitor monitor;

    private record Earlier(UUID run, String fingerprint) {}

    RunStore(Database database, Outbox outbox, MeterRegistry metrics) {
        this.database = database;
        this.outbox = outbox;
        monitor = new RunMonitor(metrics);
        database.migrate(TrialStore.SCHEMA);
        database.migrate("ingest");
    }

    /**
     * Stores a run and requests its first round, or finds the run that this submission repeats.
     *
     * @throws RefusedException if the origin's key belongs to another submission
     */
    UUID accept(Origin origin, TrialStore.Content trial, Round first) {
        return database.get(transaction -> {
            Optional<Earlier> earlier = earlier(transaction, origin);
            if (earlier.isPresent()) {
                return repeated(earlier.get(), trial.hash());
            }
            UUID run = insert(transaction, origin, trial.hash(), first.batches());
            TrialStore.open(transaction, run, trial);
            request(transaction, run, first);
            monitor.accepted(transaction, run);
            return run;
        });
    }

    /** Stores a run that has failed before it began, so that its sender gets a report. */
    void refuse(Origin origin, String fingerprint, Failure failure, List<Fault> faults) {
        Origin refused = origin.refused(fingerprint);
        database.run(transaction -> {
            if (earlier(transaction, refused).isEmpty()) {
                UUID run = insert(transaction, refused, fingerprint, 0);
                end(transaction, Report.failed(run, failure, faults), failure);
            }
        });
    }

    void progress(UUID run, int done) {
        database.run(transaction -> transaction.update(
                "update ingest.run set state = 'RUNNING', done = greatest(done, ?), updated = current_timestamp"
                        + " where id = ? and " + UNFINISHED,
                done,
                run));
    }

    void startRound(UUID run, Round round) {
        database.run(transaction -> {
            int changed = transaction.update(
                    "update ingest.run set state = 'RUNNING', round = ?, done = total, total = total + ?,"
                            + " updated = current_timestamp where id = ? and round = ? and " + UNFINISHED,
                    round.number(),
                    round.batches(),
                    run,
                    round.number() - 1);
            if (changed == 1) {
                request(transaction, run, round);
            }
        });
    }

    void succeed(UUID run, byte[] results) {
        succeed(Report.succeeded(run, results));
    }

    void succeed(Report report) {
        database.run(transaction -> {
            transaction.update("update ingest.run set done = total where id = ? and " + UNFINISHED, report.id());
            end(transaction, report, null);
        });
    }

    void fail(UUID run, Failure failure) {
        database.run(transaction -> end(transaction, Report.failed(run, failure, List.of()), failure));
    }

    void cancel(UUID run, Actor actor) {
        database.run(transaction -> {
            if (transaction.exists("select 1 from ingest.run where id = ? and " + UNFINISHED + " for update", run)) {
                AuditTrail.add(transaction, actor, AuditTrail.Action.CANCELLED, run, null);
                end(transaction, Report.cancelled(run), null);
            }
        });
    }

    /** Cancels a run if it is unfinished, and removes all that is stored of it. False if there is no such run. */
    boolean erase(UUID run, Actor actor) {
        return database.get(transaction -> {
            end(transaction, Report.cancelled(run), null);
            TrialStore.erase(transaction, run);
            Owner.forget(transaction, run);
            boolean erased = transaction.update("delete from ingest.run where id = ?", run) == 1;
            if (erased) {
                AuditTrail.add(transaction, actor, AuditTrail.Action.DELETED, run, null);
            }
            return erased;
        });
    }

    private static Optional<Earlier> earlier(Transaction transaction, Origin origin) {
        return Optional.ofNullable(origin.idempotency())
                .flatMap(key -> transaction.first(
                        "select id, fingerprint from ingest.run where idempotency = ?",
                        row -> new Earlier(row.getObject(1, UUID.class), row.getString(2)),
                        key));
    }

    private static UUID repeated(Earlier earlier, String fingerprint) {
        if (!earlier.fingerprint().equals(fingerprint)) {
            throw new RefusedException(List.of(Fault.of("Run " + earlier.run() + " has the same idempotency key, but"
                    + " another plan or other data. Give this submission its own Idempotency-Key, CloudEvents id or"
                    + " record key.")));
        }
        return earlier.run();
    }

    private static UUID insert(Transaction transaction, Origin origin, String fingerprint, int total) {
        UUID run = UUID.randomUUID();
        transaction.update(
                """
                insert into ingest.run
                    (id, idempotency, fingerprint, report_key, correlation, state, round, done, total, submitted, updated,
                     traceparent)
                values (?, ?, ?, ?, ?, 'QUEUED', 0, 0, ?, current_timestamp, current_timestamp, ?)""",
                run,
                origin.idempotency(),
                fingerprint,
                Objects.requireNonNullElse(origin.reportKey(), run.toString().getBytes(UTF_8)),
                origin.correlation(),
                total,
                Traceparent.current());
        origin.owner().claim(transaction, run);
        return run;
    }

    private void request(Transaction transaction, UUID run, Round round) {
        for (Task task : round.tasks()) {
            var request = new ModelRequest(run, round.number(), task.number());
            outbox.add(transaction, round.lane().carry(request.toEvent()));
        }
    }

    private void end(Transaction transaction, Report report, @Nullable Failure failure) {
        UUID run = report.id();
        int changed = transaction.update(
                "update ingest.run set state = ?, failure = ?, updated = current_timestamp where id = ? and "
                        + UNFINISHED,
                report.state().name(),
                failure == null ? null : EventJson.write(failure),
                run);
        if (changed == 1) {
            TrialStore.close(transaction, run);
            transaction
                    .first(
                            "select report_key, correlation from ingest.run where id = ?",
                            row -> new Event(
                                    Topic.REPORTS,
                                    run,
                                    "end",
                                    row.getBytes(1),
                                    row.getBytes(2),
                                    EventJson.write(report)),
                            run)
                    .ifPresent(event -> outbox.add(transaction, event));
            monitor.ended(transaction, run, report.state(), failure);
        }
    }
}
