package dev.lacuna.imputation;

import dev.lacuna.engine.run.Batch;
import dev.lacuna.platform.events.ImputedBatch;
import dev.lacuna.platform.events.RunBatch;
import dev.lacuna.platform.kafka.Received;
import dev.lacuna.platform.kafka.Sender;
import dev.lacuna.platform.kafka.Step;
import dev.lacuna.platform.kafka.StepRunner;
import dev.lacuna.platform.store.OpenRuns;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Turns each batch of draws into a batch of analysed imputations. */
@Singleton
public class ImputationStep implements Step {
    private final StepRunner runner;
    private final OpenRuns openRuns;
    private final Sender sender;
    private final Counter batches;

    ImputationStep(StepRunner runner, OpenRuns openRuns, Sender sender, MeterRegistry metrics) {
        this.runner = runner;
        this.openRuns = openRuns;
        this.sender = sender;
        batches = metrics.counter("lacuna.imputation.batches");
    }

    @Incoming("imputation-draws-in")
    @Blocking(value = "imputation", ordered = false)
    CompletionStage<Void> consume(Message<byte[]> message) {
        return runner.run(this, message);
    }

    @Incoming("imputation-large-in")
    @Blocking(value = "imputation-large", ordered = false)
    CompletionStage<Void> consumeLarge(Message<byte[]> message) {
        return runner.run(this, message);
    }

    @Override
    public String name() {
        return "imputation";
    }

    @Override
    public void handle(Received received) {
        RunBatch draws = RunBatch.decode(received.data());
        openRuns.find(draws.run()).ifPresent(trial -> {
            Batch imputations = trial.study().impute(draws.batch());
            sender.send(
                    received.lane().carry(ImputedBatch.of(draws, imputations).toEvent()));
            batches.increment();
        });
    }
}
