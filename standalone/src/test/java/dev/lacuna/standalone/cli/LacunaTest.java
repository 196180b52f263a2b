package dev.lacuna.standalone.cli;

import static dev.lacuna.standalone.cli.Invocation.lacuna;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.FitException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LacunaTest {
    @Test
    void helpListsTheCommandsAndTheirOptions() {
        assertThat(lacuna("--help").out()).contains("run", "check", "submit", "serve", "Exit status");
        Invocation help = lacuna("submit", "--help");
        assertThat(help.status()).isZero();
        assertThat(help.out()).contains("PLAN", "--server=URL", "--debug");
    }

    @Test
    void printsItsVersion() {
        assertThat(lacuna("--version").out()).matches("Lacuna \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --debug                           | Give a command
            chek plan.yaml                    | Did you mean: lacuna check
            run                               | Missing required parameter: 'PLAN'
            run plan.yaml more.yaml           | more.yaml
            run plan.yaml --threads 0         | '0' is not a whole number from 1
            run plan.yaml --threads many      | 'many' is not a whole number
            run plan.yaml --imputed sas       | which writes csv, xpt, json
            serve --port 70000                | from 0 to 65535
            submit plan.yaml                  | --server
            submit plan.yaml --server nowhere | is not an address
            """)
    void aBadCommandLineIsNotCalledBadData(String line, String message) {
        Invocation result = lacuna((Object[]) line.split(" "));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message, "--help");
    }

    @Test
    void showsAStackTraceOnlyWithDebug() {
        assertThat(lacuna("check", "absent.yaml").err()).doesNotContain("\tat ");
        assertThat(lacuna("check", "absent.yaml", "--debug").err()).contains("\tat ");
        assertThat(lacuna("--debug", "check", "absent.yaml").err()).contains("\tat ");
    }

    @Test
    void serveRefusesADirectoryThatItCannotUse(@TempDir Path dir) throws IOException {
        Invocation semicolon = lacuna("serve", "--dir", dir.resolve("a;b"));
        assertThat(semicolon.status()).isEqualTo(1);
        assertThat(semicolon.err()).contains("no comma or semicolon");

        Files.writeString(Files.createDirectory(dir.resolve("db")).resolve("lacuna.mv.db"), "damaged".repeat(5000));
        Invocation damaged = lacuna("serve", "--dir", dir);
        assertThat(damaged.status()).isEqualTo(1);
        assertThat(damaged.err()).contains("Cannot open the database in " + dir);
    }

    @Test
    void serveRefusesTheDirectoryOfALaterVersionAndLeavesItAlone(@TempDir Path dir) throws IOException {
        Files.writeString(dir.resolve("version"), "2\n");
        Invocation later = lacuna("serve", "--dir", dir, "--port", 0, "--kafka-port", 0);
        assertThat(later.status()).isEqualTo(1);
        assertThat(later.err()).contains("have version '2'");
        assertThat(dir.resolve("db")).doesNotExist();
    }

    @Test
    void anAnswerThatCannotBeWrittenIsAFailure() {
        var lost = new PrintWriter(new StringWriter());
        lost.close();
        var err = new StringWriter();
        int status = new Lacuna(new Terminal(lost, new PrintWriter(err), false))
                .execute("init", Invocation.EXAMPLE_DATA.toString());
        assertThat(status).isEqualTo(1);
        assertThat(err.toString()).contains("stdout");
    }

    @Test
    void aLabelInAFailureCannotSteerTheTerminal() {
        String label = "Week" + (char) 0x1B + "[2J" + (char) 0x202E + "12";
        for (Exception thrown : List.of(new FitException(label), new IOException(label))) {
            assertThat(CommandFailure.of(thrown).message()).endsWith("Week?[2J?12");
        }
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void whatIsReadTwiceMustBeAFile(@TempDir Path dir) {
        Invocation init = lacuna("init", "/dev/null");
        Invocation submit = lacuna(
                "submit",
                Invocation.EXAMPLE_PLAN,
                "--data",
                "/dev/null",
                "--out",
                dir,
                "--server",
                "http://127.0.0.1:0");
        for (Invocation refused : List.of(init, submit)) {
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("/dev/null is a pipe or a device");
        }
    }

    @Test
    void runningOutOfMemoryInAWorkerNamesTheRemedy() {
        CommandFailure failure = CommandFailure.of(new CompletionException(new OutOfMemoryError()));
        assertThat(failure.status()).isEqualTo(1);
        assertThat(failure.message()).contains("Out of memory", "LACUNA_JAVA_OPTS=-Xmx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "check", "submit"})
    void theExamplesInHelpAreValidCommandLines(String command) {
        List<String> examples = lacuna(command, "--help")
                .out()
                .lines()
                .filter(line -> line.startsWith("  lacuna "))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            Invocation result =
                    lacuna((Object[]) example.substring("  lacuna ".length()).split(" "));
            assertThat(result.err()).as(example).contains("plan.yaml does not exist");
        }
    }

    @Test
    void completionKnowsCommandsOptionsAndFormats() {
        Invocation completion = lacuna("completion");
        assertThat(completion.status()).as(completion.err()).isZero();
        assertThat(completion.out()).contains("complete -F", "submit", "--kafka-port", "xpt");
    }
}
