package dev.lacuna.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReaderFuzzTest {
    @Test
    void damagedInputGivesATrialOrALocatedFault(@TempDir Path folder) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        Process fuzz = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx96m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ReaderFuzz.class.getName(),
                        System.getProperty("lacuna.fuzz.seed", "1"),
                        System.getProperty("lacuna.fuzz.cases", "100"),
                        Path.of("target", "fuzz").toString())
                .redirectError(errors.toFile())
                .start();
        String counts = new String(fuzz.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = fuzz.waitFor();
        System.out.print(counts);
        // The JVM itself says there which options it took from the environment.
        assertThat(Files.readAllLines(errors, StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> !line.contains("Picked up ")))
                .isEmpty();
        assertThat(status).isZero();
        assertThat(counts).hasLineCount(ReaderFuzz.Kind.values().length).doesNotContain(" 0 accepted", " 0 refused");
    }
}
