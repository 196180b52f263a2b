package dev.lacuna.reporting;

import dev.lacuna.engine.run.Batch;
import dev.lacuna.platform.events.RunBatch;
import dev.lacuna.platform.store.Database;
import dev.lacuna.platform.store.Transaction;
import dev.lacuna.platform.store.TrialStore;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** Each run's draws, from which its completed data sets are rebuilt. They are far smaller than those data. */
@Singleton
class DrawStore {
    /** Batches read at a time. */
    private static final int PAGE = 8;

    private final Database database;

    /** What is needed beside the draws: the encoded plan and trial, and how many imputations were pooled. */
    record Kept(byte[] trial, int imputations) {}

    DrawStore(Database database) {
        this.database = database;
    }

    /** Keeps the first copy of each batch, until the run is closed. */
    static void add(Transaction transaction, RunBatch draws) {
        UUID run = draws.run();
        transaction.update("insert into reporting.draw_set values (?, ?, null) on conflict do nothing", run, run);
        transaction.update(
                "insert into reporting.draws values (?, ?, ?, ?) on conflict do nothing",
                run,
                draws.batch().task(),
                draws.batch().index(),
                draws.encode());
    }

    /** Lets the draws outlast the run's end, until it is erased. */
    static void keep(Transaction transaction, UUID run, int imputations) {
        transaction.update(
                "update reporting.draw_set set open_run = null, imputations = ? where run = ?", imputations, run);
    }

    /** Empty unless the run has results. */
    Optional<Kept> find(UUID run) {
        return database.get(transaction -> transaction
                .first(
                        "select imputations from reporting.draw_set where run = ? and open_run is null",
                        row -> row.getInt(1),
                        run)
                .flatMap(imputations ->
                        TrialStore.contentOfRun(transaction, run).map(trial -> new Kept(trial, imputations))));
    }

    /** Gives a task's batches in order, holding no connection while {@code out} has one. */
    void forTask(UUID run, int task, Consumer<Batch> out) {
        List<Batch> page;
        int from = 0;
        do {
            page = read(run, task, from);
            page.forEach(out);
            from += PAGE;
        } while (page.size() == PAGE);
    }

    private List<Batch> read(UUID run, int task, int from) {
        return database.get(transaction ->
                transaction.list("""
                select content from reporting.draws
                where run = ? and task = ? and batch_index >= ? and batch_index < ?
                order by batch_index""", row -> RunBatch.decode(row.getBytes(1)).batch(), run, task, from, from + PAGE));
    }
}
