package dev.lacuna.platform.kafka;

import dev.lacuna.platform.errors.Causes;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** How far each partition's records are done, though they end in any order, and whether the broker knows it. */
final class Offsets {
    /** The consumer cannot poll while it waits for an answer. */
    static final Duration ANSWER_WAIT = Duration.ofSeconds(2);

    private static final Logger LOG = Logger.getLogger(Offsets.class);

    /** It outlives a rebalance, since work on a partition that was taken away goes on. */
    private final Map<TopicPartition, Progress> partitions = new HashMap<>();

    private static final class Progress {
        /** A record that is delivered again may be here twice. */
        final Queue<Long> inWork = new PriorityQueue<>();

        long afterLatest;
        long confirmed;

        long firstUndone() {
            return inWork.isEmpty() ? afterLatest : Math.min(inWork.element(), afterLatest);
        }
    }

    synchronized void received(TopicPartition partition, long offset) {
        Progress progress = progress(partition);
        progress.inWork.add(offset);
        progress.afterLatest = offset + 1;
    }

    synchronized void done(TopicPartition partition, long offset) {
        progress(partition).inWork.remove(offset);
    }

    /** On the consumer's own thread. What the broker does not confirm is sent again by the next call. */
    void commit(Consumer<?, ?> consumer) {
        Map<TopicPartition, Long> due = unconfirmed(consumer.assignment());
        if (due.isEmpty()) {
            return;
        }
        try {
            // Another replica may have had the partition meanwhile, and got further.
            Map<TopicPartition, OffsetAndMetadata> stored = consumer.committed(due.keySet(), ANSWER_WAIT);
            var ahead = new HashMap<TopicPartition, OffsetAndMetadata>();
            due.forEach((partition, offset) -> {
                OffsetAndMetadata known = stored.get(partition);
                if (known == null || known.offset() < offset) {
                    ahead.put(partition, new OffsetAndMetadata(offset));
                }
            });
            consumer.commitSync(ahead, ANSWER_WAIT);
            confirm(due);
        } catch (KafkaException e) {
            LOG.warnf("The offsets of %s wait to be committed: %s", due.keySet(), Causes.names(e));
        }
    }

    private synchronized Map<TopicPartition, Long> unconfirmed(Set<TopicPartition> assigned) {
        var due = new HashMap<TopicPartition, Long>();
        for (TopicPartition partition : assigned) {
            Progress progress = progress(partition);
            if (progress.firstUndone() != progress.confirmed) {
                due.put(partition, progress.firstUndone());
            }
        }
        return due;
    }

    private synchronized void confirm(Map<TopicPartition, Long> offsets) {
        offsets.forEach((partition, offset) -> progress(partition).confirmed = offset);
    }

    private Progress progress(TopicPartition partition) {
        return partitions.computeIfAbsent(partition, unused -> new Progress());
    }
}
