package dev.lacuna.platform.store;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;

/** Counts the tries at a record that began and never ended, since a process that crashes can record nothing. */
@Singleton
public class Tries {
    /** By then the run has long ended, and the row is only litter. */
    private static final Duration STALE = Duration.ofDays(7);

    private final Database database;

    /** @param culprit shared by the records that are judged together */
    public record Key(String record, String culprit) {}

    public Tries(Database database) {
        this.database = database;
    }

    /** Begins a record's first try. False, with nothing begun, if it has an unended one or its culprit has crashes. */
    public boolean beginFirst(Key key) {
        return database.get(transaction -> crashes(transaction, key) == 0 && insert(transaction, key));
    }

    /** Begins a further try. False, with nothing begun, if the culprit has this many crashes. */
    public boolean beginAgain(Key key, int mostCrashes) {
        return database.get(transaction -> {
            if (crashes(transaction, key) >= mostCrashes) {
                return false;
            }
            insert(transaction, key);
            add(transaction, key, 1);
            return true;
        });
    }

    /** The record did not crash its process, so its earlier tries are forgiven. */
    public void end(Key key) {
        database.run(
                transaction -> transaction.update("delete from trials.unended_try where record = ?", key.record()));
    }

    /** Takes back the latest try, which was given up by a living process. */
    public void withdraw(Key key) {
        database.run(transaction -> {
            add(transaction, key, -1);
            transaction.update("delete from trials.unended_try where record = ? and tries = 0", key.record());
        });
    }

    public void forgetStale(Instant now) {
        database.run(transaction -> transaction.update(
                "delete from trials.unended_try where began < ?",
                now.minus(STALE).atOffset(ZoneOffset.UTC)));
    }

    /** A first try is made beside others, so it proves nothing. */
    private static int crashes(Transaction transaction, Key key) {
        return transaction
                .first(
                        "select sum(tries - 1) from trials.unended_try where culprit = ?",
                        row -> row.getInt(1),
                        key.culprit())
                .orElse(0);
    }

    private static boolean insert(Transaction transaction, Key key) {
        String sql = "insert into trials.unended_try values (?, ?, 1, current_timestamp) on conflict do nothing";
        return transaction.update(sql, key.record(), key.culprit()) == 1;
    }

    private static void add(Transaction transaction, Key key, int tries) {
        transaction.update("update trials.unended_try set tries = tries + ? where record = ?", tries, key.record());
    }
}
