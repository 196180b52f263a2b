package dev.lacuna.standalone.cli;

import static dev.lacuna.standalone.cli.Invocation.lacuna;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lacuna.report.markup.Page;
import dev.lacuna.validation.Validation;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Evidence;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Even a quick validation is too long for here: CI runs one, and the validation module tests each part. */
class ValidateCommandTest {
    private final StringWriter out = new StringWriter();

    @TempDir
    Path dir;

    private record Part(String id, String title, List<Check> checks, List<String> summary) implements Evidence {
        @Override
        public void write(Page page) {
            page.paragraph("The evidence");
        }
    }

    private void publish(boolean quick, double obtained) throws IOException {
        var part = new Part("id", "Title", List.of(Check.between("<J2R>", "se", 1, 0.5, 1.5, obtained)), List.of());
        var terminal = new Terminal(new PrintWriter(out), new PrintWriter(new StringWriter()), false);
        try (var directory = ResultDirectory.openFor(List.of(), dir, List.of())) {
            ValidateCommand.publish(new Validation(quick, List.of(part)), directory, terminal);
        }
    }

    @Test
    void aQuickRunSaysEverywhereThatItIsNotTheStudy() throws IOException {
        publish(true, 1.25);
        assertThat(out.toString()).contains("checks hold", "not the full study");
        assertThat(dir.resolve("validation.html")).content().contains("not the full study", "The evidence");
        assertThat(dir.resolve("validation.csv")).content().contains("quick,id,<J2R>,se,1,0.5,1.5,1.25,true");
    }

    @Test
    void aFailedCheckIsWrittenAndNamedAndGivesStatusOne() {
        assertThatThrownBy(() -> publish(false, 2))
                .satisfies(
                        thrown -> assertThat(CommandFailure.of(thrown).status()).isEqualTo(1));
        assertThat(out.toString()).contains("FAILED", "<J2R>, se: expected 0.5 to 1.5, obtained 2");
        assertThat(dir.resolve("validation.html"))
                .content()
                .contains("FAILED", "&lt;J2R&gt;, se")
                .doesNotContain("not the full study");
        assertThat(dir.resolve("validation.csv")).content().contains(",2,false");
    }

    @Test
    void aBadJavaOrDirectoryIsRefusedBeforeAnyWork() throws IOException {
        Invocation java = lacuna("validate", "--out", dir, "--java", System.getProperty("java.home"), "--java", dir);
        assertThat(java.status()).isEqualTo(1);
        assertThat(java.err()).startsWith("--java " + dir + " is not a Java installation");

        Invocation file = lacuna("validate", "--quick", "--out", Files.createFile(dir.resolve("file")));
        assertThat(file.status()).isEqualTo(1);
        assertThat(file.err()).startsWith("Cannot write results");
    }
}
