package dev.lacuna.platform.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.junit.jupiter.api.Test;

class OffsetsTest {
    private static final TopicPartition PARTITION = new TopicPartition("draws", 0);

    private final Offsets offsets = new Offsets();
    private final Group group = new Group();

    /** A real broker cannot be made to rebalance at the very moment of a commit. */
    private static final class Group extends MockConsumer<byte[], byte[]> {
        final Map<TopicPartition, OffsetAndMetadata> stored = new HashMap<>();
        final List<Long> commits = new ArrayList<>();
        boolean rebalancing;

        Group() {
            super("earliest");
            assign(List.of(PARTITION));
        }

        @Override
        public synchronized Map<TopicPartition, OffsetAndMetadata> committed(Set<TopicPartition> asked, Duration wait) {
            return stored;
        }

        @Override
        public void commitSync(Map<TopicPartition, OffsetAndMetadata> sent, Duration wait) {
            if (rebalancing) {
                throw new RebalanceInProgressException();
            }
            stored.putAll(sent);
            sent.values().forEach(offset -> commits.add(offset.offset()));
        }
    }

    @Test
    void aFailedCommitIsRepeatedThoughNoRecordFollows() {
        offsets.received(PARTITION, 3);
        offsets.done(PARTITION, 3);
        group.rebalancing = true;
        offsets.commit(group);

        group.rebalancing = false;
        offsets.commit(group);
        offsets.commit(group);

        assertThat(group.commits).containsExactly(4L);
    }

    @Test
    void noCommitPassesARecordInWork() {
        List.of(0, 1, 2).forEach(offset -> offsets.received(PARTITION, offset));

        for (int offset : List.of(2, 0, 1)) {
            offsets.done(PARTITION, offset);
            offsets.commit(group);
        }

        assertThat(group.commits).containsExactly(1L, 3L);
    }

    @Test
    void workThatOutlastsARebalanceNeverTurnsTheGroupBack() {
        offsets.received(PARTITION, 3);
        group.assign(List.of());
        offsets.done(PARTITION, 3);
        offsets.commit(group);

        group.stored.put(PARTITION, new OffsetAndMetadata(20));
        group.assign(List.of(PARTITION));
        offsets.commit(group);

        assertThat(group.commits).isEmpty();
    }

    @Test
    void aRecordDeliveredTwiceIsDoneWhenBothCopiesAre() {
        offsets.received(PARTITION, 0);
        offsets.received(PARTITION, 0);
        offsets.done(PARTITION, 0);
        offsets.commit(group);
        assertThat(group.commits).isEmpty();

        offsets.done(PARTITION, 0);
        offsets.commit(group);
        assertThat(group.commits).containsExactly(1L);
    }
}
