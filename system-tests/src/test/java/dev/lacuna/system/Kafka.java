package dev.lacuna.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Stock Kafka clients. Topics and groups are named without their prefix. For one thread. */
final class Kafka implements AutoCloseable {
    static final int PARTITIONS = 6;

    private final String prefix;
    private final Map<String, Object> settings;
    private final KafkaProducer<String, byte[]> producer;
    private final Admin admin;
    private final Map<String, Transcript> transcripts = new HashMap<>();

    record Event(String key, Map<String, String> headers, byte[] value, int partition) {
        String run() {
            return headers.get("ce_subject");
        }

        String text() {
            return new String(value, UTF_8);
        }

        JsonNode json() {
            return Http.parse(text());
        }
    }

    private record Transcript(KafkaConsumer<String, byte[]> consumer, List<Event> events) {}

    Kafka(String bootstrapServers, String prefix, Map<String, String> security) {
        this.prefix = prefix;
        settings = new HashMap<>(security);
        settings.putAll(Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "auto.offset.reset",
                "earliest",
                "fetch.max.wait.ms",
                20,
                "max.request.size",
                16 << 20));
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
        admin = Admin.create(settings);
    }

    void send(String topic, String key, Map<String, String> headers, String value) throws Exception {
        send(topic, null, key, headers, value == null ? null : value.getBytes(UTF_8));
    }

    /** Publishes an event again, as its producer would after a crash. */
    void repeat(String topic, Event event) throws Exception {
        send(topic, event.partition(), event.key(), event.headers(), event.value());
    }

    private void send(String topic, Integer partition, String key, Map<String, String> headers, byte[] value)
            throws Exception {
        var record = new ProducerRecord<>(prefix + topic, partition, key, value);
        headers.forEach((name, text) -> record.headers().add(name, text.getBytes(UTF_8)));
        Project.get(producer.send(record));
    }

    /** The wanted events among all that the topic holds by now. */
    List<Event> read(String topic, Predicate<Event> wanted) {
        Transcript transcript = transcripts.computeIfAbsent(topic, this::open);
        var consumer = transcript.consumer();
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment(), Project.PATIENCE);
        Project.await("the end of " + topic).pollInterval(Duration.ofMillis(1)).until(() -> {
            if (ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue())) {
                return true;
            }
            consumer.poll(Duration.ofMillis(100))
                    .forEach(record -> transcript.events().add(event(record)));
            return false;
        });
        return transcript.events().stream().filter(wanted).toList();
    }

    Event await(String topic, Predicate<Event> wanted) {
        return Project.await("an event on " + topic)
                .until(() -> read(topic, wanted), events -> !events.isEmpty())
                .get(0);
    }

    /** Waits until a group has this many members, and its partitions are dealt out evenly. */
    void awaitMembers(String group, int members) {
        Project.await(members + " members of " + group)
                .ignoreExceptionsInstanceOf(ExecutionException.class)
                .until(() -> {
                    ConsumerGroupDescription described = Project.get(
                                    admin.describeConsumerGroups(List.of(prefix + group))
                                            .all())
                            .get(prefix + group);
                    return described.members().size() == members
                            && described.members().stream()
                                    .allMatch(member -> member.assignment()
                                                    .topicPartitions()
                                                    .size()
                                            == PARTITIONS / members);
                });
    }

    /** Waits until a group has acknowledged all that its topic holds. */
    void awaitConsumed(String group, String topic) {
        var consumer = transcripts.computeIfAbsent(topic, this::open).consumer();
        Project.await(group + " has consumed " + topic)
                .ignoreExceptionsInstanceOf(ExecutionException.class)
                .until(
                        () -> {
                            var committed = Project.get(admin.listConsumerGroupOffsets(prefix + group)
                                    .partitionsToOffsetAndMetadata());
                            var lag = new HashMap<>(consumer.endOffsets(consumer.assignment(), Project.PATIENCE));
                            committed.forEach((partition, at) ->
                                    lag.computeIfPresent(partition, (same, end) -> end - at.offset()));
                            return lag;
                        },
                        lag -> lag.values().stream().allMatch(records -> records == 0));
    }

    private Transcript open(String topic) {
        var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        consumer.assign(consumer.partitionsFor(prefix + topic).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
        return new Transcript(consumer, new ArrayList<>());
    }

    private static Event event(ConsumerRecord<String, byte[]> record) {
        var headers = new HashMap<String, String>();
        record.headers().forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
        return new Event(record.key(), headers, record.value(), record.partition());
    }

    @Override
    public void close() {
        transcripts.values().forEach(transcript -> transcript.consumer().close());
        producer.close(Duration.ZERO);
        admin.close(Duration.ZERO);
    }
}
