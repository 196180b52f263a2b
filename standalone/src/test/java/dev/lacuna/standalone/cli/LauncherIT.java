package dev.lacuna.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds and what it starts, in a project of one source file with stand-ins for mvn and java. */
class LauncherIT {
    @TempDir
    Path dir;

    private Path project;
    private Path source;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = Files.createDirectories(dir.resolve("a project"));
        Files.copy(Launch.LAUNCHER, project.resolve("lacuna"), StandardCopyOption.COPY_ATTRIBUTES);
        source = Files.createFile(
                Files.createDirectories(project.resolve("engine/src/main")).resolve("A.java"));
        script("java", "printf '%s\\n' \"$@\"");
        script("mvn", """
                echo build | tee -a builds
                sleep "${BUILD_SECONDS:-0}"
                rm -rf standalone/target/quarkus-app
                mkdir -p standalone/target/quarkus-app
                touch standalone/target/quarkus-app/quarkus-run.jar
                exit "${BUILD_STATUS:-0}"
                """);
    }

    @Test
    void buildsOnceAndAgainWhenASourceIsEditedAddedOrDeleted() throws Exception {
        Invocation first = launch(Map.of(), "check").end();
        assertThat(first.err()).contains("build");
        assertThat(first.out().lines()).doesNotContain("build");
        assertThat(launch(Map.of(), "check").end().err()).isEmpty();
        assertThat(builds()).hasSize(1);

        ageEverything();
        Files.writeString(source, "edited");
        launch(Map.of(), "check").end();
        assertThat(builds()).hasSize(2);

        ageEverything();
        Files.createFile(source.resolveSibling("B.java"));
        launch(Map.of(), "check").end();
        assertThat(builds()).hasSize(3);

        ageEverything();
        Files.delete(source);
        launch(Map.of(), "check").end();
        assertThat(builds()).hasSize(4);
    }

    @Test
    void twoThatStartAtOnceShareOneBuild() throws Exception {
        try (Launch one = launch(Map.of("BUILD_SECONDS", "1"), "check");
                Launch other = launch(Map.of("BUILD_SECONDS", "1"), "check")) {
            assertThat(one.end().status()).isZero();
            assertThat(other.end().status()).isZero();
        }
        assertThat(builds()).hasSize(1);
    }

    @Test
    void neverStartsWhatAFailedBuildLeft() throws Exception {
        Invocation failed = launch(Map.of("BUILD_STATUS", "1"), "check").end();
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();

        assertThat(launch(Map.of(), "check").end().status()).isZero();
        assertThat(builds()).hasSize(2);
    }

    @Test
    void passesOnOptionsAndArgumentsThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(dir.resolve("bin/link"), Path.of("../a project/lacuna"));
        Invocation run = launch(link, Map.of("LACUNA_JAVA_OPTS", "-Xmx1g -XX:+UseG1GC"), "run", "my *.yaml", "serve")
                .end();
        assertThat(run.out().lines())
                .contains("-Xmx1g")
                .doesNotContain("-jar", "-XX:+UseSerialGC")
                .endsWith("run", "my *.yaml", "serve");
        assertThat(launch(Map.of(), "--debug", "serve").end().out().lines()).contains("-jar");
    }

    @Test
    void turnsOnTheOptimisingCompilerForWorkThatLooksLong() throws Exception {
        Path plans = Files.createDirectories(dir.resolve("plans"));
        Path large = Files.write(plans.resolve("large one.csv"), new byte[400_000]);
        Path plan = Files.writeString(plans.resolve("plan.yaml"), "data: {file: absent.csv}\n# family: binary\n");
        assertThat(optimises("run", plan)).isFalse();
        assertThat(optimises("--debug", "run", plan, "--data=" + large)).isTrue();
        assertThat(optimises("check", plan, "--data", large)).isFalse();
        assertThat(optimises("simulate", plan)).isTrue();
        for (String text : List.of(
                "model: {family: skew-t}",
                "{\"inference\": {\"imputations\": 100000}}",
                "data:\n  file: 'large one.csv' # beside the plan")) {
            assertThat(optimises("run", Files.writeString(plan, text + "\n")))
                    .as(text)
                    .isTrue();
        }
    }

    private boolean optimises(Object... arguments) throws Exception {
        Invocation run = launch(Map.of(), arguments).end();
        assertThat(run.status()).isZero();
        return !run.out().contains("-XX:TieredStopAtLevel=1");
    }

    private Launch launch(Map<String, String> variables, Object... arguments) throws IOException {
        return launch(project.resolve("lacuna"), variables, arguments);
    }

    private Launch launch(Path launcher, Map<String, String> variables, Object... arguments) throws IOException {
        var environment = new HashMap<>(variables);
        environment.put("JAVA_HOME", dir.toString());
        environment.put("PATH", dir.resolve("bin") + ":" + System.getenv("PATH"));
        return Launch.start(launcher, dir, environment, arguments);
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(project.resolve("builds"));
    }

    /** So that the next change is newer even where file times are coarse. */
    private void ageEverything() throws IOException {
        FileTime past = FileTime.from(Instant.now().minusSeconds(60));
        try (Stream<Path> paths = Files.walk(project)) {
            for (Path path : paths.toList()) {
                Files.setLastModifiedTime(path, past);
            }
        }
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.createDirectories(dir.resolve("bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + body);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
