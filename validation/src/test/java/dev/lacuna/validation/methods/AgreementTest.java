package dev.lacuna.validation.methods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AgreementTest {
    private static final Jobs JOBS = new Jobs(2, activity -> {});

    @Test
    void everyMethodAgreesWithItsExpectedValues() {
        List<Expected> expected = Expected.all();
        assertThat(expected.stream().map(Expected::method).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Agreement.methods().stream().map(Method::id).toList());
        assertThat(Agreement.run(JOBS).checks())
                .hasSameSizeAs(expected)
                .filteredOn(check -> !check.holds())
                .isEmpty();
    }

    @Test
    void bayesianImputationDoesNotPassForApproximateBayesian() {
        Method bayes = Agreement.methods().stream()
                .filter(method -> method.id().equals("bayes-exact"))
                .findFirst()
                .orElseThrow();
        var disguised = new Method("approximate-bayes-exact", "", "", "", bayes.run());
        assertThat(Agreement.run(List.of(disguised), Expected.all(), JOBS).checks())
                .anyMatch(check -> check.quantity().endsWith(": se") && !check.holds());
    }

    @Test
    void everyTestThatIsNamedExists() throws IOException {
        List<Path> sources;
        try (Stream<Path> engine = Files.walk(Path.of("../engine/src/test"));
                Stream<Path> own = Files.walk(Path.of("src/test"))) {
            sources = Stream.concat(engine, own).toList();
        }
        for (Method method : Agreement.methods()) {
            String[] name = method.test().split("\\.", -1);
            List<Path> found = sources.stream()
                    .filter(file -> file.endsWith(name[0] + ".java"))
                    .toList();
            assertThat(found).as(method.test()).hasSize(1);
            assertThat(Files.readString(found.get(0))).as(method.test()).contains("void " + name[1] + "(");
        }
    }

    @Test
    void aValueThatIsOffOrAbsentFails() {
        var one = new Quantities();
        one.putEstimate("x", 1, 1, 1);
        var methods = List.of(new Method("a", "A", "", "", () -> one), new Method("b", "B", "", "", () -> {
            throw new FitException("No fit");
        }));
        var expected = List.of(
                new Expected("a", "x: estimate", 1.05, 0.1, ""),
                new Expected("a", "x: se", 1.15, 0.1, ""),
                new Expected("a", "y: se", 1, 0.1, ""),
                new Expected("b", "x: se", 1, 0.1, ""));
        assertThat(Agreement.run(methods, expected, JOBS).checks())
                .extracting(Check::holds)
                .containsExactly(true, false, false, false);
    }
}
