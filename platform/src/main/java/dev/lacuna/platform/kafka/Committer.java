package dev.lacuna.platform.kafka;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.smallrye.reactive.messaging.kafka.IncomingKafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaConnectorIncomingConfiguration;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.commit.KafkaCommitHandler;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.function.BiConsumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Commits a channel's offsets until the broker confirms them. SmallRye's throttled strategy sends each offset once, so
 * a commit that meets a rebalance leaves an idle partition lagging for ever.
 */
final class Committer implements KafkaCommitHandler {
    private static final Duration INTERVAL = Duration.ofMillis(250);

    private final Offsets offsets = new Offsets();
    private final KafkaConsumer<?, ?> consumer;
    private final Quarantine quarantine;
    private final Cancellable ticking;

    /** The value of {@code commit-strategy} that chooses it. */
    @Singleton
    @Identifier("confirmed")
    static class Strategy implements KafkaCommitHandler.Factory {
        private final Quarantine quarantine;

        Strategy(Quarantine quarantine) {
            this.quarantine = quarantine;
        }

        @Override
        public KafkaCommitHandler create(
                KafkaConnectorIncomingConfiguration config,
                Vertx vertx,
                KafkaConsumer<?, ?> consumer,
                BiConsumer<Throwable, Boolean> reportFailure) {
            return new Committer(consumer, quarantine, reportFailure);
        }
    }

    private Committer(
            KafkaConsumer<?, ?> consumer, Quarantine quarantine, BiConsumer<Throwable, Boolean> reportFailure) {
        this.consumer = consumer;
        this.quarantine = quarantine;
        ticking = Multi.createBy()
                .repeating()
                .uni(this::commit)
                .withDelay(INTERVAL)
                .indefinitely()
                .subscribe()
                .with(unused -> {}, error -> reportFailure.accept(error, true));
    }

    @Override
    public <K, V> Uni<IncomingKafkaRecord<K, V>> received(IncomingKafkaRecord<K, V> record) {
        offsets.received(partitionOf(record), record.getOffset());
        return Uni.createFrom().item(record);
    }

    @Override
    public <K, V> Uni<Void> handle(IncomingKafkaRecord<K, V> record) {
        offsets.done(partitionOf(record), record.getOffset());
        return Uni.createFrom().voidItem().emitOn(record::runOnMessageContext);
    }

    @Override
    public void partitionsAssigned(Collection<TopicPartition> partitions) {
        quarantine.assigned(partitions);
    }

    /** Called on the consumer's thread, while it still has the partitions. */
    @Override
    public void partitionsRevoked(Collection<TopicPartition> partitions) {
        offsets.commit(consumer.unwrap());
        quarantine.revoked(partitions);
    }

    @Override
    public void terminate(boolean graceful) {
        ticking.cancel();
        commit().await().atMost(Offsets.ANSWER_WAIT);
    }

    private Uni<Boolean> commit() {
        return consumer.runOnPollingThread(client -> {
            offsets.commit(client);
            return true;
        });
    }

    private static TopicPartition partitionOf(IncomingKafkaRecord<?, ?> record) {
        return new TopicPartition(record.getTopic(), record.getPartition());
    }
}
