package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds events against the AsyncAPI document, whose channels are named as their topics are without the prefix. */
final class AsyncApi {
    private final ApiDocument document = new ApiDocument("docs/asyncapi.yaml");
    private final Set<String> unseen = new HashSet<>();

    AsyncApi() {
        document.at("/components/messages").forEachEntry((name, message) -> unseen.add("/components/messages/" + name));
    }

    List<String> channels() {
        return document.at("/channels").propertyStream().map(Map.Entry::getKey).toList();
    }

    Map<String, Integer> recordSizes() {
        var sizes = new HashMap<String, Integer>();
        for (String channel : channels()) {
            JsonNode bindings = document.at(document.follow("/channels/" + channel + "/bindings"));
            sizes.put(
                    address("/channels/" + channel),
                    bindings.at("/kafka/topicConfiguration/max.message.bytes").asInt());
        }
        return sizes;
    }

    Map<String, String> topicsByGroup() {
        var topics = new HashMap<String, String>();
        document.at("/operations").forEachEntry((name, operation) -> {
            String topic = address(document.follow("/operations/" + name + "/channel"));
            if (operation.get("action").asText().equals("receive")) {
                topics.put(operation.at("/bindings/kafka/groupId/const").asText(), topic);
            }
        });
        return topics;
    }

    void check(String channel, Kafka.Event event) {
        String message = document.follow("/channels/" + channel + "/messages/event");
        String type = document.at(message + "/contentType").asText();
        document.check(message + "/headers", Manifests.STRICT.valueToTree(event.headers()));
        if (!channel.endsWith("-dlq")) {
            assertThat(event.headers().getOrDefault("content-type", type)).isEqualTo(type);
        }
        if (type.equals("application/json")) {
            document.check(message + "/payload", event.json());
        }
        unseen.remove(message);
    }

    Set<String> messagesUnseen() {
        return unseen;
    }

    private String address(String channel) {
        return document.at(channel + "/address").asText();
    }
}
