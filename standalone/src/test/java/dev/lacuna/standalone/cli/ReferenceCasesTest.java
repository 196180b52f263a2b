package dev.lacuna.standalone.cli;

import static dev.lacuna.standalone.cli.Invocation.lacuna;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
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
    /** ../shared/cases also has cases for features not yet built. Those whose names start with one of these must hold. */
    private static final List<String> BUILT_FEATURES =
            List.of("mmrm-", "crossover-", "plans-sandwich", "plans-margin", "plans-weights", "plans-causal");

    private static final ObjectMapper JSON = new ObjectMapper();

    /** Two at once, so that one's serial steps leave no core idle. */
    private final ExecutorService pool = Executors.newFixedThreadPool(2);

    @TempDir
    Path out;

    @TestFactory
    List<DynamicTest> everyReferenceCaseHolds() throws IOException {
        return run("Reference", Outside.cases("reference", "plan.yaml"));
    }

    @TestFactory
    List<DynamicTest> everyCaseOfABuiltFeatureHolds() throws IOException {
        List<Path> cases = Outside.cases("cases", "plan.yaml");
        for (String prefix : BUILT_FEATURES) {
            assertThat(cases)
                    .as("a case for %s", prefix)
                    .anyMatch(folder -> name(folder).startsWith(prefix));
        }
        List<Path> built = cases.stream()
                .filter(folder -> BUILT_FEATURES.stream().anyMatch(name(folder)::startsWith))
                .toList();
        System.out.println("Feature cases to run: " + built.size());
        return run("Feature", built);
    }

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    private List<DynamicTest> run(String kind, List<Path> cases) {
        var tests = new ArrayList<DynamicTest>();
        for (Path folder : cases) {
            Future<Invocation> run =
                    pool.submit(() -> lacuna("run", folder.resolve("plan.yaml"), "--out", out.resolve(name(folder))));
            tests.add(dynamicTest(name(folder), () -> {
                holds(folder, run.get());
                System.out.println(kind + " case " + name(folder) + " holds");
            }));
        }
        return tests;
    }

    private static String name(Path folder) {
        return folder.getFileName().toString();
    }

    private void holds(Path folder, Invocation run) throws IOException {
        String name = name(folder);
        assertThat(run.status()).as("%s: %s", name, run.err()).isZero();

        JsonNode results =
                JSON.readTree(out.resolve(name).resolve("results.json").toFile());
        JsonNode checks =
                JSON.readTree(folder.resolve("expected.json").toFile()).path("checks");
        assertThat(checks).isNotEmpty();
        assertSoftly(softly -> checks.forEach(check -> compare(name, results, check, softly)));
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
