package dev.lacuna.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The cases that are kept in ../shared, beside the checkout, and so may be absent. */
final class Outside {
    private Outside() {}

    /** The folders of ../shared/NAME that have this file. Without ../shared/NAME the test is skipped, unless required. */
    static List<Path> cases(String name, String file) throws IOException {
        Path folder = Invocation.PROJECT.resolveSibling("shared").resolve(name);
        if (!Files.isDirectory(folder) && !Boolean.getBoolean("lacuna.reference.required")) {
            String reason = "Skipped: there is no " + folder;
            System.out.println(reason);
            assumeTrue(false, reason);
        }
        assertThat(folder).isDirectory();
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> cases = entries.filter(entry -> Files.exists(entry.resolve(file)))
                    .sorted()
                    .toList();
            assertThat(cases).as("the folders of %s with a %s", folder, file).isNotEmpty();
            return cases;
        }
    }
}
