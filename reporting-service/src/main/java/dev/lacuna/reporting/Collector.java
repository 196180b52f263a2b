package dev.lacuna.reporting;

import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.run.Batch;
import dev.lacuna.engine.run.Pooling;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.run.Task;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.platform.events.ImputedBatch;
import dev.lacuna.platform.events.RunBatch;
import dev.lacuna.platform.events.Status;
import dev.lacuna.platform.events.UndecodableException;
import dev.lacuna.platform.kafka.Received;
import dev.lacuna.platform.kafka.Sender;
import dev.lacuna.platform.kafka.Step;
import dev.lacuna.platform.kafka.StepRunner;
import dev.lacuna.platform.store.OpenRuns;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Stores each batch of imputations with its draws, pools a round once all its batches are in, and tells ingest. */
@Singleton
public class Collector implements Step {
    private final StepRunner runner;
    private final OpenRuns openRuns;
    private final ResultStore store;
    private final Sender sender;
    private final Timer poolingTime;
    private final ResultMonitor monitor;

    Collector(StepRunner runner, OpenRuns openRuns, ResultStore store, Sender sender, MeterRegistry metrics) {
        this.runner = runner;
        this.openRuns = openRuns;
        this.store = store;
        this.sender = sender;
        poolingTime = metrics.timer("lacuna.reporting.pooling");
        monitor = new ResultMonitor(metrics);
    }

    @Incoming("reporting-imputations-in")
    @Blocking(value = "reporting", ordered = false)
    CompletionStage<Void> consume(Message<byte[]> message) {
        return runner.run(this, message);
    }

    @Incoming("reporting-large-in")
    @Blocking(value = "reporting-large", ordered = false)
    CompletionStage<Void> consumeLarge(Message<byte[]> message) {
        return runner.run(this, message);
    }

    @Override
    public String name() {
        return "reporting";
    }

    @Override
    public void handle(Received received) {
        ImputedBatch batch = ImputedBatch.decode(received.data());
        openRuns.find(batch.imputations().run())
                .flatMap(trial -> collect(batch, trial))
                .ifPresent(status -> sender.send(status.toEvent()));
    }

    /** The news for ingest, if there is any. */
    private Optional<Status> collect(ImputedBatch batch, Intake trial) {
        RunBatch imputations = batch.imputations();
        UUID run = imputations.run();
        int round = imputations.round();
        List<Task> tasks = tasksThrough(round, trial.study());
        requireExpected(imputations.batch(), tasks);
        int total = tasks.stream().mapToInt(Task::batches).sum();
        return store.add(batch).flatMap(tally -> {
            if (tally.batches() < total) {
                return progress(run, tally.batches(), total);
            }
            // A round that is already pooled is announced again, for the service may have died before it could.
            boolean pooled = tally.pooledRounds() > round || poolingTime.record(() -> pool(run, round, tasks, trial));
            return pooled ? Optional.of(outcome(run, round)) : Optional.empty();
        });
    }

    private static List<Task> tasksThrough(int round, Study study) {
        return IntStream.rangeClosed(0, round)
                .mapToObj(study::tasks)
                .flatMap(List::stream)
                .toList();
    }

    /** A stray batch would be counted in place of a missing one. */
    private static void requireExpected(Batch batch, List<Task> tasks) {
        if (tasks.stream().noneMatch(task -> task.number() == batch.task() && batch.index() < task.batches())) {
            throw new UndecodableException("The run has no such batch.");
        }
    }

    /** One event for each whole percent, however many batches there are. */
    private static Optional<Status> progress(UUID run, int done, int total) {
        boolean newPercent = 100L * done / total > 100L * (done - 1) / total;
        return newPercent ? Optional.of(new Status.Progress(run, done)) : Optional.empty();
    }

    /** False if the run ended meanwhile. */
    private boolean pool(UUID run, int round, List<Task> tasks, Intake trial) {
        Pooling pooling = trial.study().pooling();
        if (!store.replay(run, tasks, pooling::add)) {
            return false;
        }
        Optional<Results> found = pooling.finish(round);
        store.pooled(run, round, found.map(results -> finished(trial, results)).orElse(null));
        found.ifPresent(monitor::finished);
        return true;
    }

    private static ResultStore.Finished finished(Intake trial, Results results) {
        var files = new EnumMap<ResultFile, byte[]>(ResultFile.class);
        for (ResultFile file : ResultFile.values()) {
            files.put(file, file.write(trial, results));
        }
        return new ResultStore.Finished(files, results.fit().imputations());
    }

    /** Read back from the store, so that a run never succeeds before its results can be served. */
    private Status outcome(UUID run, int round) {
        return store.file(run, ResultFile.JSON)
                .<Status>map(results -> new Status.Succeeded(run, results))
                .orElseGet(() -> new Status.RoundWanted(run, round + 1));
    }
}
