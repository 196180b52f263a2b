package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.function.Executable;

/** The checkout and what the build has packaged in it. */
final class Project {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    /** Generous, for a loaded machine. Only a failing test waits this long. */
    static final Duration PATIENCE = Duration.ofMinutes(4);

    private Project() {}

    static ConditionFactory await(String what) {
        return Awaitility.await(what)
                .atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .pollInSameThread();
    }

    static <T> T get(Future<T> future) throws ExecutionException, InterruptedException, TimeoutException {
        return future.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }

    /** Starts a module's packaged application, with JVM options for a quick start rather than for top speed. */
    static ProcessBuilder packaged(String module, String... arguments) {
        Path jar = ROOT.resolve(module).resolve("target/quarkus-app/quarkus-run.jar");
        assertThat(jar).as("the packaged " + module).exists();
        var command = new ArrayList<>(List.of(
                tool("java"), "-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar.toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    /** Runs {@code lacuna run} in an empty directory, and gives the directory of its results. */
    static Path runLocally(Path dir, String plan, String data, String... options) throws IOException {
        Files.writeString(dir.resolve("plan.yaml"), plan);
        Files.writeString(dir.resolve("data.csv"), data);
        Path log = dir.resolve("run.log");
        var arguments = new ArrayList<>(List.of("run", "plan.yaml", "--data", "data.csv", "--out", "results"));
        arguments.addAll(List.of(options));
        Process run = packaged("standalone", arguments.toArray(String[]::new))
                .directory(dir.toFile())
                .redirectOutput(log.toFile())
                .start();
        try {
            await("lacuna run").until(() -> !run.isAlive());
        } finally {
            run.destroyForcibly();
        }
        assertThat(run.exitValue()).as(read(log)).isZero();
        return dir.resolve("results");
    }

    /** A program of the JDK that runs the tests. */
    static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** For a main method: no library's thread can keep a test that has failed from exiting. */
    static void exitAfter(Executable test) {
        try {
            test.execute();
        } catch (Throwable failure) {
            failure.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }

    static Path keystore(Path dir) throws IOException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(
                List.of(("-genkeypair -keyalg EC -dname CN=broker -ext san=ip:127.0.0.1,dns:localhost -validity 2"
                                + " -keystore broker.p12 -storepass changeit")
                        .split(" ")));
        Process keytool = new ProcessBuilder(command).directory(dir.toFile()).start();
        try {
            await("keytool").until(() -> !keytool.isAlive());
        } finally {
            keytool.destroyForcibly();
        }
        assertThat(keytool.exitValue()).isZero();
        return dir.resolve("broker.p12");
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
