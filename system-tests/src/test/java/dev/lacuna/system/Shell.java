package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs outside tools from the checkout's root. */
final class Shell {
    private Shell() {}

    /** The output of a script that must succeed. */
    static String run(Path scratch, Map<String, String> environment, String script) throws IOException {
        Path out = Files.createTempFile(scratch, "out", ".txt");
        Path err = Files.createTempFile(scratch, "err", ".txt");
        var builder = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                .directory(Project.ROOT.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            Project.await(script).until(() -> !process.isAlive());
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertThat(process.exitValue())
                .as(Project.read(out) + Project.read(err))
                .isZero();
        return Project.read(out);
    }
}
