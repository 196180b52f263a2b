package dev.lacuna.standalone.cli;

import static dev.lacuna.standalone.cli.Invocation.lacuna;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Published analyses of real trials, whose data cannot be shipped. A case is a plan.yaml and an expected.json. */
class ReferenceCasesTest {
    private static final Path CASES = Invocation.PROJECT.resolveSibling("shared/reference");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Two at once, so that one's serial steps leave no core idle. */
    private final ExecutorService pool = Executors.newFixedThreadPool(2);

    @TempDir
    Path out;

    @TestFactory
    List<DynamicTest> everyCaseHolds() throws IOException {
        if (!Files.isDirectory(CASES) && !Boolean.getBoolean("lacuna.reference.required")) {
            String reason = "The reference cases are skipped: there is no " + CASES;
            System.out.println(reason);
            assumeTrue(false, reason);
        }
        assertThat(CASES).isDirectory();
        var tests = new ArrayList<DynamicTest>();
        List<String> names = cases();
        assertThat(names).isNotEmpty();
        for (String name : names) {
            Future<Invocation> run = pool.submit(
                    () -> lacuna("run", CASES.resolve(name).resolve("plan.yaml"), "--out", out.resolve(name)));
            tests.add(dynamicTest(name, () -> holds(name, run.get())));
        }
        return tests;
    }

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    private static List<String> cases() throws IOException {
        try (Stream<Path> folders = Files.list(CASES)) {
            return folders.filter(folder -> Files.exists(folder.resolve("plan.yaml")))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    private void holds(String name, Invocation run) throws IOException {
        assertThat(run.status()).as("%s: %s", name, run.err()).isZero();

        JsonNode results =
                JSON.readTree(out.resolve(name).resolve("results.json").toFile());
        JsonNode checks = JSON.readTree(
                        CASES.resolve(name).resolve("expected.json").toFile())
                .path("checks");
        assertThat(checks).isNotEmpty();
        assertSoftly(softly -> checks.forEach(check -> compare(name, results, check, softly)));
        System.out.println("Reference case " + name + " holds");
    }

    /** A check picks one row of a section by {@code where}, and gives [value, absolute tolerance] for its fields. */
    private static void compare(String name, JsonNode results, JsonNode check, SoftAssertions softly) {
        JsonNode section = results.path(check.path("in").asText());
        JsonNode where = check.path("where");
        List<JsonNode> rows = (section.isArray() ? section.valueStream() : Stream.of(section))
                .filter(row -> where.propertyStream()
                        .allMatch(key -> key.getValue()
                                .equals(row.hasNonNull(key.getKey()) ? row.get(key.getKey()) : JSON.nullNode())))
                .toList();
        String label = name + ", " + check.path("in").asText() + " " + where;
        softly.assertThat(rows).as(label).hasSize(1);
        for (JsonNode row : rows) {
            check.path("expect").forEachEntry((field, expected) -> {
                JsonNode found = row.path(field);
                softly.assertThat(found.isNumber() ? found.doubleValue() : Double.NaN)
                        .as(label + " " + field)
                        .isCloseTo(
                                expected.get(0).doubleValue(),
                                within(expected.get(1).doubleValue()));
            });
        }
    }
}
