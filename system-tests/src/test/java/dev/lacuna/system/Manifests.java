package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.lacuna.system.CustomResources.Kustomization;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.HTTPIngressPath;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.IngressRule;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the production overlay in k8s/ holds, its base included. An unknown kind or field is an error. */
final class Manifests {
    static final YAMLMapper STRICT = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Otherwise the models keep a misspelt field as an additional property.
            .annotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            })
            .build();

    private static final Map<String, Class<?>> KINDS = Map.ofEntries(
            Map.entry("apps/v1 Deployment", Deployment.class),
            Map.entry("v1 Service", io.fabric8.kubernetes.api.model.Service.class),
            Map.entry("v1 ConfigMap", ConfigMap.class),
            Map.entry("policy/v1 PodDisruptionBudget", PodDisruptionBudget.class),
            Map.entry("networking.k8s.io/v1 NetworkPolicy", NetworkPolicy.class),
            Map.entry("networking.k8s.io/v1 Ingress", Ingress.class),
            Map.entry("kafka.strimzi.io/v1beta2 KafkaTopic", CustomResources.KafkaTopic.class),
            Map.entry("kafka.strimzi.io/v1beta2 KafkaUser", CustomResources.KafkaUser.class),
            Map.entry("keda.sh/v1alpha1 ScaledObject", CustomResources.ScaledObject.class),
            Map.entry("keda.sh/v1alpha1 TriggerAuthentication", CustomResources.TriggerAuthentication.class),
            Map.entry("monitoring.coreos.com/v1 ServiceMonitor", CustomResources.ServiceMonitor.class));

    private final List<Object> resources = new ArrayList<>();
    private final Map<String, Map<String, String>> generated = new HashMap<>();
    private final Set<Path> files = new HashSet<>();

    Manifests() {
        try {
            load(Project.ROOT.resolve("k8s/production"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Object> parse(String yaml) throws IOException {
        var parsed = new ArrayList<>();
        for (JsonNode document :
                STRICT.readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll()) {
            String kind = document.path("apiVersion").asText() + " "
                    + document.path("kind").asText();
            assertThat(KINDS).containsKey(kind);
            parsed.add(STRICT.treeToValue(document, KINDS.get(kind)));
        }
        return parsed;
    }

    static Container container(Deployment deployment) {
        return deployment.getSpec().getTemplate().getSpec().getContainers().get(0);
    }

    <T> List<T> all(Class<T> kind) {
        List<T> found =
                resources.stream().filter(kind::isInstance).map(kind::cast).toList();
        assertThat(found).as(kind.getSimpleName()).isNotEmpty();
        return found;
    }

    <T> T only(Class<T> kind) {
        assertThat(all(kind)).hasSize(1);
        return all(kind).get(0);
    }

    Set<Path> files() {
        return files;
    }

    /** A container's variables. A secret's value is its name and key in angle brackets. */
    Map<String, String> environment(Container container) {
        var environment = new HashMap<String, String>();
        container
                .getEnvFrom()
                .forEach(source -> environment.putAll(
                        generated.get(source.getConfigMapRef().getName())));
        container.getEnv().forEach(variable -> {
            var secret = variable.getValueFrom().getSecretKeyRef();
            environment.put(variable.getName(), "<" + secret.getName() + " " + secret.getKey() + ">");
        });
        return environment;
    }

    IngressRule ingress() {
        return only(Ingress.class).getSpec().getRules().get(0);
    }

    /** The service that the ingress gives a path to. */
    Optional<String> route(String path) {
        return ingress().getHttp().getPaths().stream()
                .filter(rule -> path.equals(rule.getPath())
                        || (rule.getPathType().equals("Prefix") && path.startsWith(rule.getPath() + "/")))
                .max(Comparator.comparingInt(
                        (HTTPIngressPath rule) -> rule.getPath().length()))
                .map(rule -> rule.getBackend().getService().getName());
    }

    private void load(Path dir) throws IOException {
        var kustomization = STRICT.readValue(read(dir.resolve("kustomization.yaml")), Kustomization.class);
        resources.add(kustomization);
        for (String name : kustomization.resources()) {
            Path resource = dir.resolve(name).normalize();
            if (Files.isDirectory(resource)) {
                load(resource);
            } else {
                resources.addAll(parse(read(resource)));
            }
        }
        for (var generator : kustomization.configMapGenerator()) {
            assertThat(generated.containsKey(generator.name())).isEqualTo("merge".equals(generator.behavior()));
            Map<String, String> settings = generated.computeIfAbsent(generator.name(), name -> new HashMap<>());
            generator.envs().stream()
                    .flatMap(file -> read(dir.resolve(file)).lines())
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("=", 2))
                    .forEach(setting -> settings.put(setting[0], setting[1]));
        }
    }

    private String read(Path file) {
        files.add(file);
        return Project.read(file);
    }
}
