package dev.lacuna.standalone.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The released routes, events and Java members are all still there. The system tests hold the services to the OpenAPI
 * and AsyncAPI documents, so it is enough to hold those documents to each release.
 */
class ReleasedInterfacesTest {
    private static final String RELEASES = "dev.lacuna.standalone.cli.Release#all";
    private static final String ENGINE = "dev.lacuna.engine.";

    private static JsonNode openApi;
    private static JsonNode asyncApi;

    private final Set<String> found = new HashSet<>();

    @BeforeAll
    static void readTheDocuments() throws IOException {
        openApi = read("platform/src/main/resources/META-INF/openapi.yaml");
        asyncApi = read("docs/asyncapi.yaml");
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void routesKeepTheirParametersStatusesAndFields(Release release) throws IOException {
        openApi.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry(
                        (method, operation) -> route(method + " " + path.replaceAll("\\{\\w+}", "*"), operation)));

        release.isKeptBy(found, "interfaces.txt", "routes");
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void topicsKeepTheirNamesAndPublicEventsTheirFields(Release release) throws IOException {
        for (JsonNode channel : asyncApi.path("channels")) {
            String topic = channel.path("address").asText();
            found.add("topic " + topic);
            for (JsonNode message : channel.path("messages")) {
                schema(topic + " headers", follow(message).path("headers"));
                schema(topic + " payload", follow(message).path("payload"));
            }
        }

        release.isKeptBy(found, "interfaces.txt", "events");
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void supportedJavaMembersKeepTheirSignatures(Release release) throws IOException, ClassNotFoundException {
        for (String line : release.lines("interfaces.txt", "java")) {
            members(line.substring(0, line.indexOf(' ')));
        }

        release.isKeptBy(found, "interfaces.txt", "java");
    }

    private void route(String route, JsonNode operation) {
        for (JsonNode reference : operation.path("parameters")) {
            JsonNode parameter = follow(reference);
            String where = parameter.path("in").asText();
            schema(route + " " + where + " " + parameter.path("name").asText(), parameter.path("schema"));
        }
        content(route + " takes", follow(operation.path("requestBody")));
        operation.path("responses").forEachEntry((status, reference) -> {
            String answer = route + " " + status;
            found.add(answer);
            follow(reference).path("headers").forEachEntry((name, header) -> found.add(answer + " header " + name));
            content(answer, follow(reference));
        });
    }

    private void content(String prefix, JsonNode body) {
        body.path("content").forEachEntry((type, content) -> schema(prefix + " " + type, content.path("schema")));
    }

    private void schema(String path, JsonNode reference) {
        JsonNode schema = follow(reference);
        found.add(path);
        values(schema.path("type")).forEach(type -> found.add(path + ": " + type));
        Stream.concat(values(schema.path("enum")), values(schema.path("const")))
                .forEach(value -> found.add(path + " = " + value));
        schema.path("required").forEach(name -> found.add(path + "." + name.asText()));
        schema.path("properties").forEachEntry((name, property) -> schema(path + "." + name, property));
        if (schema.has("items")) {
            schema(path + "[]", schema.get("items"));
        }
        for (String combination : List.of("allOf", "oneOf", "anyOf")) {
            schema.path(combination).forEach(part -> schema(path, part));
        }
    }

    /** A reference to the schema of plans or of results ends here, as ReleasedCommandsTest holds those. */
    private static JsonNode follow(JsonNode node) {
        String reference = node.path("$ref").asText();
        if (!reference.contains("#")) {
            return node;
        }
        String pointer = reference.substring(reference.indexOf('#') + 1);
        return follow(asyncApi.at(pointer).isMissingNode() ? openApi.at(pointer) : asyncApi.at(pointer));
    }

    private static Stream<String> values(JsonNode oneOrMany) {
        return (oneOrMany.isArray() ? oneOrMany.valueStream() : Stream.of(oneOrMany))
                .filter(JsonNode::isValueNode)
                .map(JsonNode::asText);
    }

    private void members(String name) throws ClassNotFoundException {
        Class<?> type = Class.forName(ENGINE + name);
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        found.add(name + " is public");
        if (RuntimeException.class.isAssignableFrom(type)) {
            found.add(name + " is unchecked");
        }
        if (type.isEnum()) {
            Stream.of(type.getEnumConstants()).forEach(value -> found.add(name + " = " + ((Enum<?>) value).name()));
        }
        Stream.of(type.getConstructors()).forEach(constructor -> found.add(name + " new" + signature(constructor)));
        for (Method method : type.getMethods()) {
            found.add(name + (Modifier.isStatic(method.getModifiers()) ? " static " : " ") + method.getName()
                    + signature(method) + ": " + brief(method.getGenericReturnType()));
        }
    }

    private static String signature(Executable member) {
        return Stream.of(member.getGenericParameterTypes())
                        .map(ReleasedInterfacesTest::brief)
                        .collect(Collectors.joining(", ", "(", ")"))
                + Stream.of(member.getExceptionTypes())
                        .map(thrown -> " throws " + brief(thrown))
                        .collect(Collectors.joining());
    }

    private static String brief(Type type) {
        return type.getTypeName().replace(ENGINE, "").replaceAll("java\\.(lang|util)\\.", "");
    }

    private static JsonNode read(String file) throws IOException {
        return new YAMLMapper().readTree(Invocation.PROJECT.resolve(file).toFile());
    }
}
