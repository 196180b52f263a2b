package dev.lacuna.platform.store;

import java.util.Optional;
import java.util.UUID;

/**
 * The trials schema: each validated trial once, the runs that use it, and which of those are open. Ingest writes it.
 * The others read it to find a run's trial, and to learn that its work is no longer wanted.
 */
public final class TrialStore {
    public static final String SCHEMA = "trials";

    private TrialStore() {}

    /** A validated plan and trial, encoded. */
    public record Content(String hash, byte[] bytes) {
        public static Content of(byte[] bytes) {
            return new Content(Sha256.of(bytes), bytes);
        }
    }

    /** Adds an open run, and its trial unless that is there already. */
    public static void open(Transaction transaction, UUID run, Content trial) {
        if (!lockTrial(transaction, trial.hash())) {
            transaction.update("insert into trials.trial (hash, content) values (?, ?)", trial.hash(), trial.bytes());
        }
        transaction.update("insert into trials.run (id, trial) values (?, ?)", run, trial.hash());
        transaction.update("insert into trials.open_run (id) values (?)", run);
    }

    /** Stops the work on a run, and drops what is half done. */
    public static void close(Transaction transaction, UUID run) {
        transaction.update("delete from trials.open_run where id = ?", run);
    }

    /** Removes a closed run, its results, and its trial unless another run uses that. */
    public static void erase(Transaction transaction, UUID run) {
        transaction
                .first("select trial from trials.run where id = ?", row -> row.getString(1), run)
                .ifPresent(hash -> {
                    lockTrial(transaction, hash);
                    transaction.update("delete from trials.run where id = ?", run);
                    if (!transaction.exists("select 1 from trials.run where trial = ? limit 1", hash)) {
                        transaction.update("delete from trials.trial where hash = ?", hash);
                    }
                });
    }

    /** Whether a run is open. If so, it stays open and no one else holds it until the transaction ends. */
    public static boolean holdOpen(Transaction transaction, UUID run) {
        return transaction.exists("select 1 from trials.open_run where id = ? for update", run);
    }

    /** A run's encoded plan and trial, until it is erased. */
    public static Optional<byte[]> contentOfRun(Transaction transaction, UUID run) {
        return transaction.first(
                "select t.content from trials.run r join trials.trial t on t.hash = r.trial where r.id = ?",
                row -> row.getBytes(1),
                run);
    }

    /** The hash of a run's trial, while the run is open. */
    static Optional<String> trialOfOpenRun(Transaction transaction, UUID run) {
        return transaction.first(
                "select r.trial from trials.open_run o join trials.run r on r.id = o.id where o.id = ?",
                row -> row.getString(1),
                run);
    }

    static Optional<byte[]> content(Transaction transaction, String hash) {
        return transaction.first("select content from trials.trial where hash = ?", row -> row.getBytes(1), hash);
    }

    /** Keeps one run from taking up a trial while another erases it. */
    private static boolean lockTrial(Transaction transaction, String hash) {
        return transaction.exists("select 1 from trials.trial where hash = ? for update", hash);
    }
}
