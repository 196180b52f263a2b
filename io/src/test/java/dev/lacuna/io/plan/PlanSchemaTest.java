package dev.lacuna.io.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.Schemas;
import dev.lacuna.io.text.Faults;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the published schema and the reader to the same keys and choices. */
class PlanSchemaTest {
    private final JsonNode schema = Schemas.tree("plan");

    @Test
    void acceptsWhatTheWriterWrites() {
        for (String plan : List.of(PlanReaderTest.EVERY_KEY, PlanReaderTest.GROWTH, PlanReaderTest.CROSSOVER)) {
            assertThat(Schemas.errors("plan", PlanWriter.write(PlanReaderTest.read(plan))))
                    .isEmpty();
        }
        String noArms =
                new String(PlanWriter.write(PlanReaderTest.read(PlanReaderTest.GROWTH)), StandardCharsets.UTF_8);
        assertThat(Schemas.errors(
                        "plan", noArms.replace("latent-growth", "normal").getBytes(StandardCharsets.UTF_8)))
                .isNotEmpty();
        assertThat(Schemas.errors("plan", "{\"version\": 1}".getBytes(StandardCharsets.UTF_8)))
                .isNotEmpty();
    }

    @Test
    void hasTheReadersKeysAndChoices() {
        assertThat(compare(schema, "@")).isGreaterThan(30);
    }

    /** Asks the reader what it knows at one place, by way of the fault for something that it does not. */
    private int compare(JsonNode node, String place) {
        int compared = 1;
        if (node.has("$ref")) {
            return compare(schema.at(node.get("$ref").asText().substring(1)), place);
        }
        for (JsonNode form : node.path("anyOf")) {
            compared += compare(form, place);
        }
        if (node.has("items")) {
            return compare(node.get("items"), place.replace("@", "[@]"));
        }
        if (node.has("enum")) {
            var choices = new ArrayList<String>();
            node.get("enum").forEach(choice -> choices.add(choice.asText()));
            choices.remove("JR");
            assertThat(answer(place, "unheardOf")).contains("This version has " + Words.list(choices) + ".");
        }
        if (node.has("properties")) {
            var keys = new ArrayList<String>();
            for (Map.Entry<String, JsonNode> property : node.get("properties").properties()) {
                keys.add(property.getKey());
                compared += compare(property.getValue(), place.replace("@", "{" + property.getKey() + ": @}"));
            }
            assertThat(answer(place, "{unheardOf: 1}")).contains("The keys here are " + Words.list(keys) + ".");
        }
        return compared;
    }

    private static String answer(String place, String value) {
        return Faults.render(PlanReaderTest.faults(place.replace("@", value)));
    }
}
