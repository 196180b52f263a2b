package dev.lacuna.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a released version took and gave, frozen in a folder of src/test/releases. */
record Release(Path folder) {
    private static final Path MODULE = Invocation.PROJECT.resolve("standalone");
    private static final Pattern ALTERNATIVES = Pattern.compile("\\{([^{}]*\\|[^{}]*)}");

    static List<Release> all() throws IOException {
        return list(MODULE.resolve("src/test/releases")).stream()
                .map(Release::new)
                .toList();
    }

    List<Path> files(String subfolder) throws IOException {
        return list(folder.resolve(subfolder));
    }

    /** The lines under each {@code [heading]} of a list. One with {@code {a|b}} stands for a line with each. */
    List<String> lines(String list, String... headings) throws IOException {
        var lines = new ArrayList<String>();
        for (String heading : headings) {
            List<String> section = Files.readAllLines(folder.resolve(list)).stream()
                    .dropWhile(line -> !line.equals("[" + heading + "]"))
                    .skip(1)
                    .takeWhile(line -> !line.startsWith("["))
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .flatMap(Release::expand)
                    .toList();
            assertThat(section).as("[%s] in %s of %s", heading, list, this).isNotEmpty();
            lines.addAll(section);
        }
        return lines;
    }

    /** Later versions may add to a list, so only what is gone is a failure. */
    void isKeptBy(Collection<String> found, String list, String... headings) throws IOException {
        // Kept to show what took a lost line's place, and to make the next release's lists from.
        Path copy = MODULE.resolve("target/found").resolve(toString()).resolve(list);
        copy = Files.createDirectories(copy).resolve(headings[0]);
        Files.write(copy, new TreeSet<>(found));

        assertThat(lines(list, headings).stream().filter(line -> !found.contains(line)))
                .as("what %s had in [%s] of %s, and is gone. What there is now: %s", this, headings[0], list, copy)
                .isEmpty();
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }

    private static Stream<String> expand(String line) {
        Matcher group = ALTERNATIVES.matcher(line);
        if (!group.find()) {
            return Stream.of(line);
        }
        return Arrays.stream(group.group(1).split("\\|", -1))
                .flatMap(choice -> expand(line.substring(0, group.start()) + choice + line.substring(group.end())));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> sorted = entries.sorted().toList();
            assertThat(sorted).as(folder.toString()).isNotEmpty();
            return sorted;
        }
    }
}
