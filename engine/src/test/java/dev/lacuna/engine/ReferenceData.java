package dev.lacuna.engine;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Real data that are not part of the project. A test that needs them is skipped where they are absent. */
public final class ReferenceData {
    private ReferenceData() {}

    /** The cells of a plain CSV file, below its header. */
    public static List<String[]> rows(String name) throws IOException {
        Path file = Path.of("../../shared/reference/data", name);
        assumeTrue(Files.exists(file) || Boolean.getBoolean("lacuna.reference.required"), name + " is not here");
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }
}
