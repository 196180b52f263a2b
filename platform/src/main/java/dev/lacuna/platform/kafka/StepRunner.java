package dev.lacuna.platform.kafka;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.platform.errors.Causes;
import dev.lacuna.platform.errors.Outages;
import dev.lacuna.platform.events.Failure;
import dev.lacuna.platform.events.Status;
import dev.lacuna.platform.events.UndecodableException;
import dev.lacuna.platform.monitor.Traced;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/**
 * Takes each record to one of three ends. Its step succeeds, and it is acknowledged. Its step fails, its run is failed
 * with the cause, and it is acknowledged. Or the service stops first, and it is delivered again. An outage is no end:
 * the step is repeated.
 */
@Singleton
public class StepRunner {
    private static final Logger LOG = Logger.getLogger(StepRunner.class);

    private final Sender sender;
    private final StepMonitor monitor;
    private final Topics topics;
    private final Quarantine quarantine;
    private volatile boolean stopping;

    StepRunner(Sender sender, StepMonitor monitor, Topics topics, Quarantine quarantine) {
        this.sender = sender;
        this.monitor = monitor;
        this.topics = topics;
        this.quarantine = quarantine;
    }

    void stop(@Observes @Priority(0) ShutdownEvent shutdown) {
        stopping = true;
    }

    /** Whether the service is shutting down, so that long work should be abandoned. */
    public boolean stopping() {
        return stopping;
    }

    /** Runs a step whose failure is sent to ingest. */
    public CompletionStage<Void> run(Step step, Message<byte[]> message) {
        return run(
                step,
                message,
                (received, error) -> received.run()
                        .ifPresent(run ->
                                sender.send(new Status.Failed(run, Failure.of(step.name(), error)).toEvent())));
    }

    public CompletionStage<Void> run(Step step, Message<byte[]> message, BiConsumer<Received, Throwable> failRun) {
        var record = record(message);
        var received = new Received(topics.named(record.topic()), record);
        try (Traced work = monitor.begin(step, received)) {
            return run(step, message, received, failRun.andThen((unused, error) -> work.failed(error)));
        }
    }

    private CompletionStage<Void> run(
            Step step, Message<byte[]> message, Received received, BiConsumer<Received, Throwable> failRun) {
        Timer.Sample timing = Timer.start();
        try {
            quarantine.guard(received, this::stopping, () -> waitOut(step, () -> step.handle(received)));
        } catch (RuntimeException | Error error) {
            lastResort(step, received, () -> failRun.accept(received, error));
            if (!(error instanceof FitException)) {
                lastResort(step, received, () -> deadLetter(step, received, error));
            }
            if (stopping) {
                // The error may be the shutdown's doing, so nothing was recorded and the record will come again.
                return CompletableFuture.completedFuture(null);
            }
        }
        timing.stop(monitor.duration(step));
        return message.ack();
    }

    private void deadLetter(Step step, Received received, Throwable error) {
        String reason =
                error instanceof UndecodableException ? String.valueOf(error.getMessage()) : Causes.names(error);
        sender.sendDeadLetter(received, reason);
        monitor.deadLetters(step).increment();
        LOG.errorf(
                error instanceof UndecodableException ? null : Causes.redacted(error),
                "The %s step sent %s (run %s) to its dead-letter topic: %s",
                step.name(),
                received.position(),
                received.run().map(String::valueOf).orElse("unknown"),
                reason);
    }

    /** If even this fails, the channel must go on for the other runs. Ingest ends a run that has fallen silent. */
    private void lastResort(Step step, Received received, Runnable work) {
        try {
            waitOut(step, work);
        } catch (RuntimeException e) {
            if (!stopping) {
                LOG.errorf(Causes.redacted(e), "The failure of %s could not be recorded", received.position());
            }
        }
    }

    private void waitOut(Step step, Runnable work) {
        Outages.waitOut("The " + step.name() + " step", this::stopping, work);
    }

    @SuppressWarnings("unchecked") // Every channel is configured with byte-array deserializers.
    private static ConsumerRecord<byte[], byte[]> record(Message<byte[]> message) {
        return message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
    }
}
