package dev.lacuna.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@link ServeIT} runs a simulation here and on the services, and compares the files. */
class SimulateCommandTest {
    private static final Path DESIGN = Invocation.PROJECT.resolve("examples/design.yaml");

    @TempDir
    Path dir;

    @Test
    void writesTheExampleAsItsDesignSays() {
        Invocation written =
                Invocation.lacuna("simulate", DESIGN, "--trial", dir.resolve("new/trial.csv"), "--size", 200);

        assertThat(written.status()).as(written.err()).isZero();
        assertThat(dir.resolve("new/trial.csv")).hasSameTextualContentAs(Invocation.EXAMPLE_DATA);
    }

    @Test
    void aTrialReplacesNoFile() throws IOException {
        Path real = Files.writeString(dir.resolve("trial.csv"), "real data");

        assertThat(Invocation.lacuna("simulate", DESIGN, "--trial", real).err()).contains("replaces no file");
        assertThat(real).hasContent("real data");
    }

    @Test
    void anAbsentPlanIsBadInputAndIsListedWithTheDesignsFaults() throws IOException {
        Path design = Files.writeString(
                dir.resolve("design.yaml"), Files.readString(DESIGN).replace("gaps: 0.02", "gaps: 2"));

        Invocation refused = Invocation.lacuna("simulate", design, "--out", dir);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("gaps must be a probability", "plan.yaml does not exist");
    }

    @Test
    void anOptionThatWouldBeIgnoredIsRefused() {
        Invocation refused = Invocation.lacuna("simulate", DESIGN, "--size", 50);

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("need --trial", "lacuna simulate --help");
        assertThat(Invocation.lacuna("simulate", DESIGN, "--trial", dir.resolve("t.csv"), "--out", dir)
                        .err())
                .contains("takes no --out");
    }
}
