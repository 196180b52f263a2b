package dev.lacuna.reporting;

import dev.lacuna.engine.run.Batch;
import dev.lacuna.engine.run.Task;
import dev.lacuna.platform.events.ImputedBatch;
import dev.lacuna.platform.events.RunBatch;
import dev.lacuna.platform.kafka.Topics;
import dev.lacuna.platform.store.Database;
import dev.lacuna.platform.store.Transaction;
import dev.lacuna.platform.store.TrialStore;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The reporting schema. Every write holds the run open, so nothing is left behind by a run that ends meanwhile. */
@Singleton
@Startup(Topics.BEFORE_CHANNELS)
class ResultStore {
    /** Batches read at a time. */
    private static final int PAGE = 8;

    private final Database database;

    /** How many different batches of a run are stored, and how many of its rounds have been pooled. */
    record Arrivals(int batches, int pooledRounds) {}

    /** What a run that wants no more rounds leaves. */
    record Finished(Map<ResultFile, byte[]> files, int imputations) {}

    ResultStore(Database database) {
        this.database = database;
        database.migrate(TrialStore.SCHEMA);
        database.migrate("reporting");
    }

    /** Keeps the first copy of each batch. Empty if the run is no longer open. */
    Optional<Arrivals> add(ImputedBatch batch) {
        RunBatch imputations = batch.imputations();
        UUID run = imputations.run();
        return database.get(transaction -> {
            if (!TrialStore.holdOpen(transaction, run)) {
                return Optional.empty();
            }
            transaction.update("insert into reporting.tally values (?, 0, 0) on conflict do nothing", run);
            int added = transaction.update(
                    "insert into reporting.batch values (?, ?, ?, ?) on conflict do nothing",
                    run,
                    imputations.batch().task(),
                    imputations.batch().index(),
                    imputations.encode());
            DrawStore.add(transaction, batch.draws());
            transaction.update("update reporting.tally set batches = batches + ? where run = ?", added, run);
            return transaction.first(
                    "select batches, pooled_rounds from reporting.tally where run = ?",
                    row -> new Arrivals(row.getInt(1), row.getInt(2)),
                    run);
        });
    }

    /** Gives the tasks' batches in order. False if some are gone, because the run ended meanwhile. */
    boolean replay(UUID run, List<Task> tasks, Consumer<Batch> out) {
        for (Task task : tasks) {
            for (int from = 0; from < task.batches(); from += PAGE) {
                int to = Math.min(from + PAGE, task.batches());
                List<Batch> page = read(run, task.number(), from, to);
                if (page.size() < to - from) {
                    return false;
                }
                page.forEach(out);
            }
        }
        return true;
    }

    private List<Batch> read(UUID run, int task, int from, int to) {
        return database.get(transaction ->
                transaction.list("""
                select content from reporting.batch
                where run = ? and task = ? and batch_index >= ? and batch_index < ?
                order by batch_index""", row -> RunBatch.decode(row.getBytes(1)).batch(), run, task, from, to));
    }

    /**
     * Records that a round is pooled.
     *
     * @param finished null if the study wants another round
     */
    void pooled(UUID run, int round, @Nullable Finished finished) {
        database.run(transaction -> {
            if (TrialStore.holdOpen(transaction, run) && advance(transaction, run, round) && finished != null) {
                DrawStore.keep(transaction, run, finished.imputations());
                finished.files()
                        .forEach((file, content) -> transaction.update(
                                "insert into reporting.result_file values (?, ?, ?)", run, file.fileName(), content));
            }
        });
    }

    private static boolean advance(Transaction transaction, UUID run, int round) {
        String sql = "update reporting.tally set pooled_rounds = ? where run = ? and pooled_rounds = ?";
        return transaction.update(sql, round + 1, run, round) == 1;
    }

    Optional<byte[]> file(UUID run, ResultFile file) {
        return database.get(transaction -> transaction.first(
                "select content from reporting.result_file where run = ? and name = ?",
                row -> row.getBytes(1),
                run,
                file.fileName()));
    }
}
