package dev.lacuna.standalone.cli;

import static dev.lacuna.standalone.cli.Invocation.lacuna;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A script written for a released version keeps working: its plans, its command lines and its reading of results. */
class ReleasedCommandsTest {
    private static final ObjectMapper YAML = new YAMLMapper();

    @TempDir
    Path dir;

    @TestFactory
    List<DynamicTest> plansAndTheirEchoesGiveTheirFieldsColumnsAndRows() throws IOException {
        return forEachFile("plans", (release, plan) -> {
            Path echo = release.folder().resolve("echoed").resolve(name(plan) + ".json");

            Path out = succeed("run", plan);
            release.isKeptBy(Shape.ofFilesIn(out), "results.txt", name(plan), "every plan");
            assertThat(Shape.ofFields(read(out.resolve("results.json")).at("/provenance/plan")))
                    .as("the fields of provenance.plan")
                    .containsAll(Shape.ofFields(read(echo)));

            Path again = succeed("run", echo, tablesOf(plan));
            release.isKeptBy(Shape.ofFilesIn(again), "results.txt", name(plan), "every plan");
        });
    }

    @TestFactory
    List<DynamicTest> designsGiveTheirFieldsColumnsAndRows() throws IOException {
        return forEachFile(
                "designs",
                (release, design) -> release.isKeptBy(
                        Shape.ofFilesIn(succeed("simulate", design)), "simulations.txt", name(design), "every design"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xpt"})
    void completedDataKeepTheirFileAndColumns(String format) throws IOException {
        for (Release release : Release.all()) {
            Path out = succeed("run", release.folder().resolve("plans/normal-events.yaml"), "--imputed", format);
            release.isKeptBy(Shape.ofFilesIn(out), "results.txt", "imputed " + format);
        }
    }

    @TestFactory
    List<DynamicTest> commandLinesKeepTheirExitStatus() throws IOException {
        var tests = new ArrayList<DynamicTest>();
        for (Release release : Release.all()) {
            for (int status : List.of(0, 1, 2, 3)) {
                for (String line : release.lines("commands.txt", "status " + status)) {
                    tests.add(dynamicTest(release + " " + line, () -> {
                        Invocation result = invoke(release, line);
                        assertThat(result.status())
                                .as("%s: %s", line, result.err())
                                .isEqualTo(status);
                    }));
                }
            }
        }
        return tests;
    }

    /** One unknown option stops a command before it starts, and any other that was unknown would be named with it. */
    @ParameterizedTest
    @MethodSource("dev.lacuna.standalone.cli.Release#all")
    void everyOptionIsStillKnown(Release release) throws IOException {
        for (String line : release.lines("commands.txt", "parsed")) {
            assertThat(invoke(release, line + " --no-such-option").err())
                    .as(line)
                    .startsWith("Unknown option: '--no-such-option'");
        }
    }

    private Invocation invoke(Release release, String line) throws IOException {
        Path out = Files.createTempDirectory(dir, "out");
        return lacuna(Stream.of(line.split(" ", -1))
                .map(word -> word.replace("$OUT", out.toString())
                        .replace("$HERE", release.folder().toString()))
                .toArray());
    }

    /** Gives the folder of the results. */
    private Path succeed(String command, Path file, Object... options) throws IOException {
        Path out = Files.createTempDirectory(dir, "out");
        Invocation result = lacuna(Stream.concat(Stream.of(command, file, "--out", out), Stream.of(options))
                .toArray());
        assertThat(result.status()).as("%s: %s", file, result.err()).isZero();
        return out;
    }

    /** An echo has no paths, so it is given its plan's tables as options. */
    private static Object[] tablesOf(Path plan) throws IOException {
        JsonNode data = read(plan).path("data");
        var options = new ArrayList<Object>();
        Map.of("--data", data, "--events", data.path("events"), "--subjects", data.path("subjects"))
                .forEach((option, table) -> {
                    if (table.has("file")) {
                        options.add(option);
                        options.add(plan.resolveSibling(table.get("file").asText()));
                    }
                });
        return options.toArray();
    }

    private static JsonNode read(Path file) throws IOException {
        return YAML.readTree(file.toFile());
    }

    private static String name(Path file) {
        return file.getFileName().toString().replaceFirst("\\.\\w+$", "");
    }

    private static List<DynamicTest> forEachFile(String subfolder, FileCheck check) throws IOException {
        var tests = new ArrayList<DynamicTest>();
        for (Release release : Release.all()) {
            for (Path file : release.files(subfolder)) {
                tests.add(dynamicTest(release + " " + name(file), () -> check.run(release, file)));
            }
        }
        return tests;
    }

    private interface FileCheck {
        void run(Release release, Path file) throws IOException;
    }
}
