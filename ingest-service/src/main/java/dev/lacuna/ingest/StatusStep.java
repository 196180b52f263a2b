package dev.lacuna.ingest;

import dev.lacuna.platform.events.Failure;
import dev.lacuna.platform.events.Status;
import dev.lacuna.platform.kafka.Received;
import dev.lacuna.platform.kafka.Step;
import dev.lacuna.platform.kafka.StepRunner;
import dev.lacuna.platform.store.OpenRuns;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Applies the other services' news to each run's state. */
@Singleton
public class StatusStep implements Step {
    private final StepRunner runner;
    private final RunStore store;
    private final OpenRuns openRuns;
    private final String publicUrl;
    private final Rounds rounds;

    StatusStep(
            StepRunner runner,
            RunStore store,
            OpenRuns openRuns,
            @ConfigProperty(name = "lacuna.public-url") String publicUrl,
            Rounds rounds) {
        this.runner = runner;
        this.store = store;
        this.openRuns = openRuns;
        this.publicUrl = publicUrl;
        this.rounds = rounds;
    }

    @Incoming("ingest-status-in")
    @Blocking("ingest-status")
    CompletionStage<Void> consume(Message<byte[]> message) {
        return runner.run(
                this,
                message,
                (received, error) -> received.run().ifPresent(run -> store.fail(run, Failure.of(name(), error))));
    }

    @Override
    public String name() {
        return "status";
    }

    @Override
    public void handle(Received received) {
        Status status = Status.decode(received.data());
        UUID run = status.run();
        if (status instanceof Status.Progress progress) {
            store.progress(run, progress.done());
        } else if (status instanceof Status.RoundWanted wanted) {
            openRuns.find(run).ifPresent(trial -> store.startRound(run, rounds.of(trial.study(), wanted.round())));
        } else if (status instanceof Status.Succeeded succeeded) {
            if (succeeded.results().length == 0) {
                store.succeed(Report.tooLarge(run, publicUrl));
            } else {
                store.succeed(run, succeeded.results());
            }
        } else if (status instanceof Status.Failed failed) {
            store.fail(run, failed.failure());
        }
    }
}
