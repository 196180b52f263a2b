package dev.lacuna.system;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import java.util.List;

/** The fields that the manifests may use of Kustomize, Strimzi, KEDA and the Prometheus operator. */
final class CustomResources {
    private CustomResources() {}

    record Kustomization(
            String apiVersion,
            String kind,
            String namespace,
            List<String> resources,
            List<Generator> configMapGenerator,
            List<Image> images) {
        record Generator(String name, String behavior, List<String> envs) {}

        record Image(String name, String newTag) {}
    }

    record KafkaTopic(String apiVersion, String kind, ObjectMeta metadata, KafkaTopic.Spec spec) {
        record Spec(int partitions, int replicas, Config config) {}

        record Config(
                @JsonProperty("max.message.bytes") int maxMessageBytes,
                @JsonProperty("min.insync.replicas") int minInSync,
                @JsonProperty("retention.ms") long retention) {}
    }

    record KafkaUser(String apiVersion, String kind, ObjectMeta metadata, KafkaUser.Spec spec) {
        record Spec(Authentication authentication, Authorization authorization) {}

        record Authentication(String type) {}

        record Authorization(String type, List<Acl> acls) {}

        record Acl(Resource resource, List<String> operations) {}

        record Resource(String type, String name, String patternType) {}
    }

    record Named(String name) {}

    record ScaledObject(String apiVersion, String kind, ObjectMeta metadata, ScaledObject.Spec spec) {
        record Spec(
                Named scaleTargetRef,
                int pollingInterval,
                int minReplicaCount,
                int maxReplicaCount,
                List<Trigger> triggers) {}

        record Trigger(String type, Named authenticationRef, Lag metadata) {}

        record Lag(
                String bootstrapServers,
                String sasl,
                String tls,
                String topic,
                String consumerGroup,
                String offsetResetPolicy,
                String lagThreshold) {}
    }

    record TriggerAuthentication(String apiVersion, String kind, ObjectMeta metadata, TriggerAuthentication.Spec spec) {
        record Spec(List<Reference> configMapTargetRef, List<Reference> secretTargetRef) {}

        record Reference(String parameter, String name, String key) {}
    }

    record ServiceMonitor(String apiVersion, String kind, ObjectMeta metadata, ServiceMonitor.Spec spec) {
        record Spec(LabelSelector selector, String jobLabel, List<Endpoint> endpoints) {}

        record Endpoint(String port, String path, String interval) {}
    }
}
