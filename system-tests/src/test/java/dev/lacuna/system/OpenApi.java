package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Holds answers against the OpenAPI document. An operation is named as "get /v1/runs". */
final class OpenApi {
    private final ApiDocument document = new ApiDocument("platform/src/main/resources/META-INF/openapi.yaml");
    private final Set<String> succeeded = new TreeSet<>();

    List<String> paths(String method) {
        return document.at("/paths")
                .propertyStream()
                .filter(path -> path.getValue().has(method))
                .map(Map.Entry::getKey)
                .toList();
    }

    Http.Answer check(String method, String path, int status, Http.Answer answer) {
        assertThat(answer.status()).as("%s %s: %s", method, path, answer.body()).isEqualTo(status);
        String response = document.follow("/paths/" + ApiDocument.escape(path) + "/" + method + "/responses/" + status);
        document.at(response + "/headers")
                .forEachEntry((name, header) ->
                        assertThat(answer.header(name)).as(name).isNotEmpty());
        String type = answer.header("Content-Type").replaceFirst(";.*", "");
        if (answer.body().isEmpty()) {
            assertThat(document.at(response).has("content")).isFalse();
        } else {
            String content = document.follow(response + "/content/" + ApiDocument.escape(type));
            if (type.endsWith("json")) {
                document.check(content + "/schema", answer.json());
            }
        }
        if (status < 300) {
            succeeded.add(method + " " + path);
        }
        return answer;
    }

    Set<String> seenToSucceed() {
        return succeeded;
    }

    void checkServed(JsonNode served) {
        assertThat(served.findValuesAsText("operationId"))
                .hasSize(succeeded.size())
                .hasSameElementsAs(document.at("").findValuesAsText("operationId"));
        assertThat(served.at("/components/schemas")).isEqualTo(document.at("/components/schemas"));
    }

    static Set<String> routesInTheCode() throws IOException, ClassNotFoundException {
        var routes = new TreeSet<String>();
        for (String service : List.of("ingest", "reporting")) {
            var sources = Project.ROOT.resolve(service + "-service/src/main/java");
            try (var files = Files.walk(sources)) {
                for (var file : files.filter(Files::isRegularFile).toList()) {
                    if (Project.read(file).contains("\n@Path(")) {
                        String name = sources.relativize(file).toString().replaceFirst("\\.java$", "");
                        addRoutes(Class.forName(name.replaceAll("[/\\\\]", ".")), routes);
                    }
                }
            }
        }
        return routes;
    }

    private static void addRoutes(Class<?> resource, Set<String> routes) {
        for (Method method : resource.getMethods()) {
            Path own = method.getAnnotation(Path.class);
            String path = resource.getAnnotation(Path.class).value() + (own == null ? "" : "/" + own.value());
            for (Annotation annotation : method.getAnnotations()) {
                HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                if (verb != null) {
                    routes.add(verb.value().toLowerCase(Locale.ROOT) + " " + path);
                }
            }
        }
    }
}
