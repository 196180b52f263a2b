package dev.lacuna.platform.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.platform.events.Event;
import dev.lacuna.platform.monitor.Traceparent;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;

/** Sends events as CloudEvents in binary mode. Callers bound what they have in flight. */
@Singleton
public class Sender {
    private final MutinyEmitter<byte[]> emitter;
    private final Topics topics;

    Sender(
            @Channel("events-out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<byte[]> emitter,
            Topics topics) {
        this.emitter = emitter;
        this.topics = topics;
    }

    /** Returns once the broker holds the event. */
    public void send(Event event) {
        await(start(event));
    }

    /** Begins to send an event, which is durable once {@link #await} returns. */
    public Future<Void> start(Event event) {
        return start(event, Traceparent.current());
    }

    /** As {@link #start(Event)}, for an event that belongs to another trace than this thread's. */
    public Future<Void> start(Event event, @Nullable String traceparent) {
        Headers headers = new RecordHeaders()
                .add("ce_specversion", text("1.0"))
                .add("ce_id", text(event.id()))
                .add("ce_source", text("/lacuna"))
                .add(Received.TYPE, text(event.topic().type()))
                .add(Received.SUBJECT, text(event.run().toString()))
                .add("content-type", text(event.topic().contentType()));
        if (traceparent != null) {
            headers.add(Traceparent.HEADER, text(traceparent));
        }
        if (event.correlation() != null) {
            headers.add("ce_correlationid", event.correlation());
        }
        return start(topics.name(event.topic()), event.key(), headers, event.data());
    }

    public static void await(Future<Void> sending) {
        try {
            sending.get();
        } catch (ExecutionException e) {
            throw new CompletionException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Copies a record to its dead-letter topic, with the headers that SmallRye's own strategy would add. */
    void sendDeadLetter(Received received, String reason) {
        var record = received.record();
        Headers headers = new RecordHeaders(record.headers().toArray())
                .add("dead-letter-reason", text(reason))
                .add("dead-letter-topic", text(record.topic()))
                .add("dead-letter-partition", text(String.valueOf(record.partition())))
                .add("dead-letter-offset", text(String.valueOf(record.offset())));
        await(start(topics.deadLetters(received.topic()), record.key(), headers, received.value()));
    }

    private CompletableFuture<Void> start(String topic, byte @Nullable [] key, Headers headers, byte[] value) {
        var metadata = OutgoingKafkaRecordMetadata.<byte[]>builder()
                .withTopic(topic)
                .withKey(key)
                .withHeaders(headers)
                .build();
        return emitter.sendMessage(Message.of(value).addMetadata(metadata)).subscribeAsCompletionStage();
    }

    private static byte[] text(String value) {
        return value.getBytes(UTF_8);
    }
}
