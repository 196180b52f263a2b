package dev.lacuna.sampler;

import dev.lacuna.engine.run.Study;
import dev.lacuna.platform.events.Lane;
import dev.lacuna.platform.events.ModelRequest;
import dev.lacuna.platform.events.RunBatch;
import dev.lacuna.platform.events.Status;
import dev.lacuna.platform.kafka.Received;
import dev.lacuna.platform.kafka.Sender;
import dev.lacuna.platform.kafka.Step;
import dev.lacuna.platform.kafka.StepRunner;
import dev.lacuna.platform.store.OpenRuns;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Runs each requested task, and sends its draws while it runs. */
@Singleton
public class SamplingStep implements Step {
    /** How many events may await the broker before the chain pauses. */
    private static final int WINDOW = 4;

    private final StepRunner runner;
    private final OpenRuns openRuns;
    private final Sender sender;
    private final Counter tasks;
    private final Counter batches;

    SamplingStep(StepRunner runner, OpenRuns openRuns, Sender sender, MeterRegistry metrics) {
        this.runner = runner;
        this.openRuns = openRuns;
        this.sender = sender;
        tasks = metrics.counter("lacuna.sampler.tasks");
        batches = metrics.counter("lacuna.sampler.batches");
    }

    @Incoming("sampler-requests-in")
    @Blocking(value = "sampler", ordered = false)
    CompletionStage<Void> consume(Message<byte[]> message) {
        return runner.run(this, message);
    }

    @Incoming("sampler-large-in")
    @Blocking(value = "sampler-large", ordered = false)
    CompletionStage<Void> consumeLarge(Message<byte[]> message) {
        return runner.run(this, message);
    }

    @Override
    public String name() {
        return "sampler";
    }

    @Override
    public void handle(Received received) {
        ModelRequest request = ModelRequest.decode(received.data());
        openRuns.find(request.run()).ifPresent(trial -> sample(request, trial.study(), received.lane()));
    }

    private void sample(ModelRequest request, Study study, Lane lane) {
        tasks.increment();
        Queue<Future<Void>> sending = new ArrayDeque<>();
        sending.add(sender.start(new Status.Progress(request.run(), 0).toEvent()));
        var watch = new EndWatch(() -> openRuns.contains(request.run()), System::nanoTime);
        try {
            study.sample(
                    request.task(),
                    draws -> {
                        if (sending.size() == WINDOW) {
                            Sender.await(sending.remove());
                        }
                        sending.add(sender.start(
                                lane.carry(new RunBatch(request.run(), request.round(), draws).asDraws())));
                        batches.increment();
                    },
                    () -> runner.stopping() || watch.hasEnded());
        } catch (CancellationException e) {
            if (!watch.hasEnded()) {
                throw e;
            }
        }
        sending.forEach(Sender::await);
    }
}
