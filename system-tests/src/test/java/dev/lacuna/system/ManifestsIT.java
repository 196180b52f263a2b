package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lacuna.system.CustomResources.KafkaTopic;
import dev.lacuna.system.CustomResources.KafkaUser;
import dev.lacuna.system.CustomResources.Kustomization;
import dev.lacuna.system.CustomResources.ScaledObject;
import dev.lacuna.system.CustomResources.ServiceMonitor;
import dev.lacuna.system.CustomResources.TriggerAuthentication;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manifests agree with each other. {@link KubernetesIT} holds them against the running services. */
class ManifestsIT {
    private static final Manifests MANIFESTS = new Manifests();
    private static final List<Deployment> DEPLOYMENTS = MANIFESTS.all(Deployment.class);
    private static final List<String> NAMES =
            DEPLOYMENTS.stream().map(ManifestsIT::name).toList();
    private static final Map<String, String> SETTINGS = MANIFESTS.environment(Manifests.container(DEPLOYMENTS.get(0)));

    @Test
    void everyFileIsUsedAndAMisspeltFieldIsRefused() throws IOException {
        try (Stream<Path> files = Files.walk(Project.ROOT.resolve("k8s"))) {
            assertThat(files.filter(Files::isRegularFile)).containsExactlyInAnyOrderElementsOf(MANIFESTS.files());
        }
        String sampler = Project.read(Project.ROOT.resolve("k8s/base/sampler.yaml"));
        assertThatThrownBy(() -> Manifests.parse(sampler.replace("RootFilesystem", "RootFileSystem")))
                .hasMessageContaining("readOnlyRootFileSystem");
    }

    @Test
    void podsAreConfinedAndBounded() {
        assertThat(Project.read(Project.ROOT.resolve("Dockerfile"))).containsPattern("(?m)^USER [1-9][0-9]*:");
        for (Deployment deployment : DEPLOYMENTS) {
            Container container = Manifests.container(deployment);
            assertThat(deployment
                            .getSpec()
                            .getTemplate()
                            .getSpec()
                            .getSecurityContext()
                            .getRunAsNonRoot())
                    .isTrue();
            assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                    .isTrue();
            assertThat(container.getVolumeMounts()).extracting("mountPath").containsExactly("/tmp");
            assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
            assertThat(container.getResources().getLimits()).containsKey("memory");
            assertThat(MANIFESTS.environment(container)).isEqualTo(SETTINGS);
        }
    }

    @Test
    void eachServiceHasItsImageSelectorsAndPorts() throws IOException {
        String version = Project.read(Project.ROOT.resolve("pom.xml")).replaceFirst("(?s).*?<version>(.*?)<.*", "$1");
        var compose = Manifests.STRICT.readTree(
                Project.ROOT.resolve("docker-compose.yml").toFile());
        assertThat(MANIFESTS.all(Service.class).stream()
                        .map(service -> service.getMetadata().getName()))
                .isEqualTo(NAMES);
        for (int i = 0; i < NAMES.size(); i++) {
            Deployment deployment = DEPLOYMENTS.get(i);
            Container container = Manifests.container(deployment);
            Service service = MANIFESTS.all(Service.class).get(i);
            assertThat(List.of(
                            deployment.getSpec().getSelector(),
                            new LabelSelector(List.of(), service.getSpec().getSelector()),
                            MANIFESTS
                                    .all(PodDisruptionBudget.class)
                                    .get(i)
                                    .getSpec()
                                    .getSelector()))
                    .allSatisfy(selector -> assertThat(selected(selector)).containsExactly(name(deployment)));
            assertThat(Stream.of(
                                    container.getStartupProbe(),
                                    container.getReadinessProbe(),
                                    container.getLivenessProbe())
                            .map(Probe::getHttpGet)
                            .map(probe -> probe.getPort().getStrVal()))
                    .containsOnly(container.getPorts().get(0).getName())
                    .containsOnly(
                            service.getSpec().getPorts().get(0).getTargetPort().getStrVal());
            assertThat(MANIFESTS.all(Kustomization.class).get(0).images())
                    .contains(new Kustomization.Image(container.getImage(), version));
            assertThat(compose.findValuesAsText("image")).contains(container.getImage() + ":" + version);
        }
    }

    @Test
    void theIngressAndTheMonitorReachTheirPods() {
        List<NetworkPolicy> policies = MANIFESTS.all(NetworkPolicy.class);
        ServiceMonitor.Spec monitor = MANIFESTS.only(ServiceMonitor.class).spec();

        assertThat(selected(policies.get(0).getSpec().getPodSelector())).isEqualTo(NAMES);
        assertThat(MANIFESTS.ingress().getHttp().getPaths().stream()
                        .map(path -> path.getBackend().getService().getName()))
                .hasSameElementsAs(selected(policies.get(1).getSpec().getPodSelector()));
        assertThat(MANIFESTS.route("/q/metrics")).isEmpty();
        assertThat(SETTINGS)
                .containsEntry(
                        "LACUNA_PUBLIC_URL", "https://" + MANIFESTS.ingress().getHost());
        assertThat(MANIFESTS.all(Service.class)).allSatisfy(service -> {
            Map<String, String> labels = service.getMetadata().getLabels();
            assertThat(labels).containsAllEntriesOf(monitor.selector().getMatchLabels());
            assertThat(service.getSpec().getPorts().get(0).getName())
                    .isEqualTo(monitor.endpoints().get(0).port());
            assertThat(Project.read(Project.ROOT.resolve("monitoring/prometheus.yml")))
                    .contains("job_name: " + labels.get(monitor.jobLabel()) + "\n");
        });
    }

    @Test
    void theScalerSignsInAsTheServicesDoAndStopsAtThePartitions() {
        var authentication = MANIFESTS.only(TriggerAuthentication.class);
        String user = MANIFESTS.only(KafkaUser.class).metadata().getName();
        var username = authentication.spec().configMapTargetRef().get(0);

        assertThat(MANIFESTS.only(ConfigMap.class).getMetadata().getName()).isEqualTo(username.name());
        assertThat(MANIFESTS.only(ConfigMap.class).getData()).containsEntry(username.key(), user);
        assertThat(SETTINGS).containsEntry("KAFKA_SASL_JAAS_CONFIG", "<" + user + " sasl.jaas.config>");
        assertThat(authentication.spec().secretTargetRef())
                .allMatch(secret ->
                        SETTINGS.values().stream().anyMatch(value -> value.startsWith("<" + secret.name() + " ")));
        for (ScaledObject scaled : MANIFESTS.all(ScaledObject.class)) {
            assertThat(NAMES).contains(scaled.spec().scaleTargetRef().name());
            for (ScaledObject.Trigger trigger : scaled.spec().triggers()) {
                assertThat(trigger.authenticationRef().name())
                        .isEqualTo(authentication.metadata().getName());
                assertThat(SETTINGS)
                        .containsEntry(
                                "KAFKA_BOOTSTRAP_SERVERS", trigger.metadata().bootstrapServers());
                assertThat(MANIFESTS.all(KafkaTopic.class))
                        .anyMatch(topic -> topic.metadata()
                                        .getName()
                                        .equals(trigger.metadata().topic())
                                && topic.spec().partitions() >= scaled.spec().maxReplicaCount());
            }
        }
    }

    private static String name(Deployment deployment) {
        return deployment.getMetadata().getName();
    }

    private static List<String> selected(LabelSelector selector) {
        return DEPLOYMENTS.stream()
                .filter(deployment -> {
                    Map<String, String> labels =
                            deployment.getSpec().getTemplate().getMetadata().getLabels();
                    return labels.entrySet()
                                    .containsAll(selector.getMatchLabels().entrySet())
                            && selector.getMatchExpressions().stream()
                                    .allMatch(rule -> rule.getOperator().equals("In")
                                            && rule.getValues().contains(labels.get(rule.getKey())));
                })
                .map(ManifestsIT::name)
                .toList();
    }
}
