package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;

/** An OpenAPI or AsyncAPI file. Clients must expect new fields, but here one that is not described is an error. */
final class ApiDocument {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder -> builder.schemas(uri -> uri.startsWith("file:") ? closed(URI.create(uri)) : null)
                    .schemaRegistryConfig(SchemaRegistryConfig.builder()
                            .formatAssertionsEnabled(true)
                            .build()));

    private final Path file;
    private final JsonNode root;

    ApiDocument(String name) {
        file = Project.ROOT.resolve(name);
        root = read(file);
    }

    JsonNode at(String pointer) {
        return root.at(pointer);
    }

    /** The pointer that this one refers to, or else itself. */
    String follow(String pointer) {
        assertThat(at(pointer).isObject())
                .as(file.getFileName() + " describes " + pointer)
                .isTrue();
        return at(pointer).has("$ref") ? at(pointer).get("$ref").asText().substring(1) : pointer;
    }

    void check(String pointer, JsonNode value) {
        String fragment = pointer.replace("{", "%7B").replace("}", "%7D").replace("+", "%2B");
        assertThat(SCHEMAS.getSchema(SchemaLocation.of(file.toUri() + "#" + fragment))
                        .validate(value))
                .as(pointer)
                .isEmpty();
    }

    static String escape(String key) {
        return key.replace("/", "~1");
    }

    private static String closed(URI uri) {
        JsonNode document = read(Path.of(uri));
        if (!document.has("$schema")) {
            close(document);
        }
        return document.toString();
    }

    private static void close(JsonNode node) {
        node.forEach(ApiDocument::close);
        if (node.path("type").asText().equals("object") && !node.has("additionalProperties")) {
            ((ObjectNode) node).put("additionalProperties", false);
        }
    }

    private static JsonNode read(Path file) {
        try {
            return Manifests.STRICT.readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
