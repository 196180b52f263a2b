package dev.lacuna.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.io.results.ProductVersion;
import java.io.File;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example in docs/library.md, with only the libraries that the page names. */
class LibraryExampleTest {
    private static final Path PAGE = Invocation.PROJECT.resolve("docs/library.md");
    private static final String LIBRARIES =
            ".*/(engine/target/[^/]+|(ejml|commons-math3|commons-rng|jspecify)-[^/]+\\.jar)";

    @Test
    void theExampleRunsOnThePublicApiAlone(@TempDir Path dir) throws Exception {
        String page = Files.readString(PAGE);
        int start = page.indexOf("```java\n") + "```java\n".length();
        String source = page.substring(start, page.indexOf("```", start));
        Files.writeString(dir.resolve("Example.java"), source);
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.replace(File.separatorChar, '/').matches(LIBRARIES))
                .collect(Collectors.joining(File.pathSeparator));

        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Invocation run = Launch.start(java, dir, Map.of(), "-XX:TieredStopAtLevel=1", "-cp", classPath, "Example.java")
                .end();

        assertThat(run.status()).as(run.err()).isZero();
        List<Double> differences = run.out()
                .lines()
                .map(line -> Double.parseDouble(line.replaceAll(".*: |, p = .*", "")))
                .toList();
        assertThat(differences).hasSize(4);
        assertThat(differences.get(0)).as("week 4 is complete: -3 less -1").isCloseTo(-2, within(1e-12));
        assertThat(differences.get(3)).as("J2R shrinks the effect").isStrictlyBetween(differences.get(1), 0.0);
        assertThat(page).contains("<version>" + ProductVersion.get() + "</version>");
        assertThat(source.lines().filter(line -> line.startsWith("import dev")))
                .allMatch(line -> page.contains(line.replaceFirst(".*engine\\.(.*);", "| `$1`")));
    }

    @Test
    void everySupportedMemberExists() throws Exception {
        List<String> rows = Files.readAllLines(PAGE).stream()
                .filter(line -> line.startsWith("| `"))
                .toList();
        assertThat(rows).isNotEmpty();
        for (String row : rows) {
            String[] cells = row.split("\\|", -1);
            for (String name : code(cells[1])) {
                Class<?> type = Class.forName("dev.lacuna.engine." + name.replaceAll("(\\.[A-Z]\\w+)\\.", "$1\\$"));
                Stream<String> members = Stream.concat(
                        Stream.of(type.getConstructors()).map(constructor -> signature("new", constructor)),
                        Stream.of(type.getMethods()).map(method -> signature(method.getName(), method)));
                assertThat(members).as(name).containsAll(code(cells[2]));
            }
        }
    }

    private static List<String> code(String cell) {
        return Pattern.compile("`(.+?)`")
                .matcher(cell)
                .results()
                .map(span -> span.group(1))
                .toList();
    }

    private static String signature(String name, Executable member) {
        return Stream.of(member.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", name + "(", ")"));
    }
}
