package dev.lacuna.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The directory that a released {@code serve} wrote opens whole in the packaged program. */
class ReleasedStoresIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PATIENCE_SECONDS = 120;
    private static final List<String> FILES = List.of("results.json", "results.csv", "ard.csv", "report.html");

    /** The stored runs are old, and would otherwise be erased or failed at the start. */
    private static final Map<String, String> VARIABLES = Map.of(
            "LACUNA_RUNS_RETENTION", "36500d",
            "LACUNA_RUNS_MAX_SILENCE", "36500d",
            "JAVA_HOME", System.getProperty("java.home"));

    @TempDir
    Path temporary;

    @TestFactory
    Stream<DynamicTest> everyStoreServesTheSameBytes() throws IOException {
        return Outside.cases("released", "store.json").stream()
                .map(release -> dynamicTest(release.getFileName().toString(), () -> opens(release)));
    }

    private void opens(Path release) throws Exception {
        JsonNode stated = JSON.readTree(release.resolve("store.json").toFile());
        Path dir = Files.createDirectory(temporary.resolve(release.getFileName()));
        Invocation unpacked = Launch.start(Path.of("tar"), dir, Map.of(), "-xf", release.resolve("store.tar.xz"))
                .end();
        assertThat(unpacked.status()).as(unpacked.err()).isZero();

        String store = stated.path("root").asText();
        try (Launch serve = Launch.start(
                Launch.LAUNCHER, dir, VARIABLES, "serve", "--dir", store, "--port", 0, "--kafka-port", 0)) {
            URI address = URI.create(serve.firstLine().replaceFirst(".*(http://[0-9.:]+).*", "$1"));

            assertThat(JSON.readTree(get(address, "/v1/runs")).findValuesAsText("id"))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(stated.path("runs").findValuesAsText("id"));
            for (JsonNode run : stated.path("runs")) {
                isWhole(address, run);
            }
        }
        System.out.println("Released store " + release.getFileName() + " holds");
    }

    private static void isWhole(URI address, JsonNode run) throws Exception {
        String id = run.path("id").asText();
        String state = run.path("state").asText();
        // An unfinished run is finished by the engine of the day, whose numbers may differ, so its bytes are not held.
        String end = isUnfinished(state) ? "succeeded" : state;
        JsonNode ended = awaitEnd(address, id);
        assertThat(ended.path("state").asText()).as(ended.toString()).isEqualTo(end);
        assertThat(JSON.readTree(get(address, "/v1/runs/" + id + "/audit")).findValuesAsText("action"))
                .contains("submitted");

        if (state.equals("succeeded")) {
            assertThat(run.path("sha256")).as("the stated digests of %s", id).isNotEmpty();
        }
        for (Map.Entry<String, JsonNode> file : run.path("sha256").properties()) {
            byte[] bytes = get(address, "/v1/reports/" + id + "/" + file.getKey());
            assertThat(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)))
                    .as("%s of %s", file.getKey(), id)
                    .isEqualTo(file.getValue().asText());
        }
        if (end.equals("succeeded")) {
            var files = new TreeSet<>(FILES);
            run.path("sha256OnceFinished").forEachEntry((file, digest) -> files.add(file));
            for (String file : files) {
                assertThat(get(address, "/v1/reports/" + id + "/" + file))
                        .as("%s of %s", file, id)
                        .isNotEmpty();
            }
        }
    }

    private static JsonNode awaitEnd(URI address, String id) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            JsonNode run = JSON.readTree(get(address, "/v1/runs/" + id));
            if (!isUnfinished(run.path("state").asText()) || System.nanoTime() > deadline) {
                return run;
            }
            Thread.sleep(100);
        }
    }

    private static boolean isUnfinished(String state) {
        return Set.of("queued", "running").contains(state);
    }

    /** Throws unless the answer is a success, and whole. */
    private static byte[] get(URI address, String path) throws IOException {
        var connection = address.resolve(path).toURL().openConnection();
        connection.setRequestProperty("Accept", "*/*");
        connection.setReadTimeout(PATIENCE_SECONDS * 1000);
        try (var in = connection.getInputStream()) {
            return in.readAllBytes();
        }
    }
}
