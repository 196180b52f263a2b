package dev.lacuna.validation.bytes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SameBytesTest {
    @Test
    void thePlansCoverEveryFamilyAndMethod() {
        List<Plan> plans = Digests.CASES.stream()
                .map(one -> one.sample().read(one.plan()).plan())
                .toList();
        assertThat(plans).extracting(Components.ALL::familyOf).containsAll(Components.ALL.families());
        assertThat(plans).extracting(Components.ALL::methodOf).containsAll(Components.ALL.methods());
    }

    @Test
    void theInterpreterAgreesAndAJvmThatDiffersOrStopsFails(@TempDir Path dir) throws IOException {
        Path differs = script(dir.resolve("differs"), "echo Java 99; printf '%064d\\n' 1 2");
        Path stops = script(dir.resolve("stops"), "echo Unsupported class version >&2; exit 1");
        List<Check> checks = SameBytes.run(1, List.of(differs, stops), new Jobs(2, activity -> {}))
                .checks();
        assertThat(checks).extracting(Check::holds).containsExactly(true, true, false, false, false);
        assertThat(checks.get(0).subject()).contains("interpreted mode");
        assertThat(checks.get(4).subject()).contains("Unsupported class version");
    }

    private static Path script(Path file, String text) throws IOException {
        Files.writeString(file, "#!/bin/sh\n" + text + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }
}
