package dev.lacuna.ingest;

import dev.lacuna.platform.access.Caller;
import dev.lacuna.platform.events.Failure;
import dev.lacuna.platform.store.Database;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Reads runs. */
@Singleton
class RunQueries {
    private static final String SELECT =
            "select seq, id, state, submitted, updated, done, total, failure from ingest.run";

    private final Database database;

    private record Listed(long seq, Run run) {}

    RunQueries(Database database) {
        this.database = database;
    }

    Optional<Run> find(UUID run) {
        return database.get(transaction -> transaction.first(SELECT + " where id = ?", RunQueries::read, run));
    }

    /** The newest runs before a cursor. Runs that come or go between pages make no other run repeat or go missing. */
    Run.Page page(Caller caller, long cursor, int limit) {
        List<Listed> found = database.get(transaction -> transaction.list(
                SELECT + " where " + caller.maySee("id") + " and seq < ? order by seq desc limit ?",
                row -> new Listed(row.getLong("seq"), read(row)),
                caller.parameters(cursor, limit + 1)));
        return new Run.Page(
                found.stream().limit(limit).map(Listed::run).toList(),
                found.size() > limit ? String.valueOf(found.get(limit - 1).seq()) : null);
    }

    /** Unfinished runs with no news since then. */
    List<UUID> silentSince(Instant then) {
        return database.get(transaction -> transaction.list(
                "select id from ingest.run where updated < ? and " + RunStore.UNFINISHED,
                row -> row.getObject(1, UUID.class),
                then.atOffset(ZoneOffset.UTC)));
    }

    /** Runs that ended before then. */
    List<UUID> endedBefore(Instant then) {
        return database.get(transaction -> transaction.list(
                "select id from ingest.run where state in ('SUCCEEDED', 'FAILED', 'CANCELLED') and updated < ?",
                row -> row.getObject(1, UUID.class),
                then.atOffset(ZoneOffset.UTC)));
    }

    private static Run read(ResultSet row) throws SQLException {
        byte[] failure = row.getBytes("failure");
        return new Run(
                row.getObject("id", UUID.class),
                State.valueOf(row.getString("state")),
                row.getObject("submitted", OffsetDateTime.class).toInstant(),
                row.getObject("updated", OffsetDateTime.class).toInstant(),
                new Run.Progress(row.getInt("done"), row.getInt("total")),
                failure == null ? null : Failure.decode(failure));
    }
}
