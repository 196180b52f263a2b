package dev.lacuna.platform.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.platform.events.Event;
import dev.lacuna.platform.events.Topic;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.Partitioner;
import org.apache.kafka.common.Cluster;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * Deals a run's tasks and draws out over the partitions. Hashing them would often put a run's few chains on one
 * replica. Other records are hashed by key, as Kafka does it.
 */
public final class SpreadingPartitioner implements Partitioner {
    private static final Pattern SLOT_KEY = Pattern.compile("(.+)" + Event.SLOT_MARK + "([0-9]{1,9})");

    @Override
    public int partition(
            String topic,
            @Nullable Object key,
            byte @Nullable [] keyBytes,
            @Nullable Object value,
            byte @Nullable [] valueBytes,
            Cluster cluster) {
        return partition(
                topic,
                keyBytes == null ? new byte[0] : keyBytes,
                cluster.partitionsForTopic(topic).size());
    }

    static int partition(String topic, byte[] key, int partitions) {
        if (topic.endsWith(Topic.MODEL_REQUESTS.baseName()) || topic.endsWith(Topic.DRAWS.baseName())) {
            Matcher parts = SLOT_KEY.matcher(new String(key, UTF_8));
            if (parts.matches()) {
                // Two consumers hold either halves or alternate partitions. The order 0, 3, 1, 4, 2, 5 suits both.
                int slot = Integer.parseInt(parts.group(2)) % partitions;
                int step = slot / 2 + (slot % 2) * ((partitions + 1) / 2);
                return (hash(parts.group(1).getBytes(UTF_8), partitions) + step) % partitions;
            }
        }
        return hash(key, partitions);
    }

    private static int hash(byte[] key, int partitions) {
        return Utils.toPositive(Utils.murmur2(key)) % partitions;
    }

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void close() {}
}
