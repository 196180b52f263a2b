package dev.lacuna.validation.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What one JVM gave.
 *
 * @param name as it describes itself, or else why it gave nothing
 */
record Jvm(String name, List<String> digests) {
    private static final Pattern DIGEST = Pattern.compile("[0-9a-f]{64}");

    /**
     * Runs the first {@code cases} of {@link Digests} in a child process, from this one's class path.
     *
     * @param mode {@code -Xint} or {@code -Xmixed}
     */
    static Jvm start(Path java, String mode, int cases) {
        List<String> command = List.of(
                java.toString(),
                mode,
                "-cp",
                System.getProperty("java.class.path"),
                Digests.class.getName(),
                Integer.toString(cases));
        try {
            Process child =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try (InputStream output = child.getInputStream()) {
                List<String> lines =
                        new String(output.readAllBytes(), UTF_8).lines().toList();
                // A JVM may print notes of its own, as for JAVA_TOOL_OPTIONS.
                List<String> names =
                        lines.stream().filter(line -> line.startsWith("Java ")).toList();
                return child.onExit().join().exitValue() == 0 && !names.isEmpty()
                        ? new Jvm(
                                names.get(0),
                                lines.stream().filter(DIGEST.asMatchPredicate()).toList())
                        : failed(java, String.join(" ", lines.subList(0, Math.min(3, lines.size()))));
            } finally {
                child.destroy();
            }
        } catch (IOException e) {
            return failed(java, String.valueOf(e.getMessage()));
        }
    }

    private static Jvm failed(Path java, String why) {
        return new Jvm(java + ", which did not finish (" + why + ")", List.of());
    }

    /** Empty if it gave none. */
    String digest(int index) {
        return index < digests.size() ? digests.get(index) : "";
    }

    /** Stands for all its digests. */
    String fingerprint() {
        return digests.isEmpty()
                ? ""
                : Digests.sha256(String.join("\n", digests).getBytes(UTF_8));
    }
}
