package dev.lacuna.platform.kafka;

import dev.lacuna.platform.errors.Outages;
import dev.lacuna.platform.events.Topic;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Names the topics, and creates those that are absent. A topic that exists is left as it is. */
@Singleton
public class Topics {
    /** The priority of start-up work that must be done before the channels open. */
    public static final int BEFORE_CHANNELS = 100;

    /** Short, since a service sees that it must stop only between tries. */
    private static final int BROKER_WAIT_MILLIS = 5000;

    private final String prefix;
    private final int partitions;

    Topics(
            @ConfigProperty(name = "lacuna.kafka.topic-prefix") String prefix,
            @ConfigProperty(name = "lacuna.kafka.partitions") int partitions) {
        this.prefix = prefix;
        this.partitions = partitions;
    }

    String name(Topic topic) {
        return prefix + topic.baseName();
    }

    Topic named(String name) {
        return Arrays.stream(Topic.values())
                .filter(topic -> name(topic).equals(name))
                .findFirst()
                .orElseThrow();
    }

    String deadLetters(Topic topic) {
        return name(topic) + "-dlq";
    }

    void create(
            @Observes @Priority(BEFORE_CHANNELS) StartupEvent start,
            @Identifier("default-kafka-broker") Map<String, Object> settings) {
        try (Admin admin = Admin.create(new HashMap<>(settings))) {
            Outages.waitOutAtStart("Creating the topics", () -> createAbsent(admin));
        }
    }

    private void createAbsent(Admin admin) {
        Set<String> existing = await(admin.listTopics(new ListTopicsOptions().timeoutMs(BROKER_WAIT_MILLIS))
                .names());
        var absent = wanted().stream()
                .filter(topic -> !existing.contains(topic.name()))
                .toList();
        for (KafkaFuture<Void> creation : admin.createTopics(absent).values().values()) {
            try {
                await(creation);
            } catch (CompletionException e) {
                // Services start together, so another may have been first.
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
    }

    private List<NewTopic> wanted() {
        var wanted = new ArrayList<NewTopic>();
        for (Topic topic : Topic.values()) {
            wanted.add(newTopic(name(topic), partitions));
            if (topic != Topic.REPORTS) {
                wanted.add(newTopic(deadLetters(topic), 1));
            }
        }
        return wanted;
    }

    private static NewTopic newTopic(String name, int partitions) {
        return new NewTopic(name, Optional.of(partitions), Optional.empty())
                .configs(Map.of(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(Topic.MAX_RECORD_BYTES)));
    }

    private static <T> T await(KafkaFuture<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
