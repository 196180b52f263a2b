package dev.lacuna.io.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.io.Schemas;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanSchemaTest {
    private static List<String> errors(String json) {
        return Schemas.errors("plan", json.getBytes(StandardCharsets.UTF_8));
    }

    private static String written(String plan) {
        return new String(PlanWriter.write(PlanReaderTest.read(plan)), StandardCharsets.UTF_8);
    }

    @Test
    void thePublishedCopyIsCurrent() throws IOException {
        Path current = Files.write(Path.of("target", "plan.schema.json"), PlanSchema.write());
        assertThat(Path.of("../docs/plan.schema.json"))
                .as("Copy io/target/plan.schema.json to docs/")
                .hasSameTextualContentAs(current);
    }

    @Test
    void acceptsWhatTheWriterWrites() {
        for (String plan : List.of(PlanReaderTest.EVERY_KEY, PlanReaderTest.GROWTH, PlanReaderTest.CROSSOVER)) {
            assertThat(errors(written(plan))).isEmpty();
        }
    }

    @Test
    void refusesWhatTheReaderDoes() {
        String every = written(PlanReaderTest.EVERY_KEY);
        assertThat(List.of(
                        "{\"version\": 1}",
                        written(PlanReaderTest.GROWTH).replace("latent-growth", "normal"),
                        every.replace("\"version\": 1", "\"version\": 2"),
                        every.replace("\"thin\"", "\"thinning\""),
                        every.replace("\"thin\": 3", "\"thin\": 0"),
                        every.replace("\"ancova\"", "\"anova\""),
                        every.replace("\"J2R\"", "\"LOCF\""),
                        every.replace("\"phi\": 0.5", "\"phi\": 2"),
                        every.replace("\"outcome\": \"Y\",", "")))
                .allSatisfy(json -> assertThat(errors(json)).isNotEmpty());
    }
}
