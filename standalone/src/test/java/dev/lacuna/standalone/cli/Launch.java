package dev.lacuna.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A launcher's process, with its output in files. */
record Launch(Process process, Path out, Path err) implements AutoCloseable {
    static final Path LAUNCHER = Invocation.PROJECT.resolve("lacuna");
    private static final int PATIENCE_SECONDS = 180;

    static Launch start(Path launcher, Path workingDir, Map<String, String> variables, Object... arguments)
            throws IOException {
        Path out = Files.createTempFile(workingDir, "out", ".txt");
        Path err = Files.createTempFile(workingDir, "err", ".txt");
        var builder = new ProcessBuilder(Stream.concat(Stream.of(launcher), Stream.of(arguments))
                .map(String::valueOf)
                .toList());
        builder.directory(workingDir.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().putAll(variables);
        return new Launch(builder.start(), out, err);
    }

    Invocation end() throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as("ended in time: %s", Files.readString(err))
                    .isTrue();
            return new Invocation(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            close();
        }
    }

    String firstLine() throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!Files.readString(out).contains("\n")) {
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .as("still starting: %s", Files.readString(err))
                    .isTrue();
            Thread.sleep(100);
        }
        return Files.readAllLines(out).get(0);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
