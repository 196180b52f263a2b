package dev.lacuna.standalone.cli;

import dev.lacuna.validation.Validation;
import dev.lacuna.validation.evidence.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

final class ValidateCommand implements Command {
    private static final String HTML = "validation.html";
    private static final String CSV = "validation.csv";

    private final ArgSpec out = Arguments.out();
    private final ArgSpec threads = Arguments.threads();
    private final ArgSpec quick = OptionSpec.builder("--quick")
            .type(boolean.class)
            .initialValue(false)
            .description("Use few replicates. This is not the full study.")
            .build();
    private final ArgSpec homes = Arguments.path(
                    "--java", "HOME", "Also compare bytes with the Java installed here. It may be repeated.")
            .type(Path[].class)
            .auxiliaryTypes(Path.class)
            .build();

    @Override
    public String name() {
        return "validate";
    }

    @Override
    public String description() {
        return "Check this installation's statistics, and write a report. It takes minutes.";
    }

    @Override
    public List<String> examples() {
        return List.of("lacuna validate --quick", "lacuna validate --out qualification --java /opt/jdk-25");
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(out, threads, quick, homes);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        List<Path> javas = javas();
        try (var directory = ResultDirectory.openFor(List.of(HTML, CSV), out.getValue(), List.of())) {
            var jobs = new Jobs(threads.getValue(), terminal::note);
            publish(Validation.run(quick.getValue(), javas, jobs), directory, terminal);
        }
    }

    /** A validation that fails is written all the same. */
    static void publish(Validation validation, ResultDirectory directory, Terminal terminal) throws IOException {
        terminal.answer(validation.summary());
        directory.add(HTML, validation.html());
        directory.add(CSV, validation.csv());
        directory.publish(terminal);
        if (!validation.holds()) {
            throw new IOException("The validation failed.");
        }
    }

    private List<Path> javas() throws IOException {
        Path[] given = homes.getValue();
        var javas = new ArrayList<Path>();
        for (Path home : given == null ? new Path[0] : given) {
            Path java = home.resolve("bin").resolve("java");
            if (!Files.isRegularFile(java) || !Files.isExecutable(java)) {
                throw new IOException("--java " + home + " is not a Java installation: it has no bin/java to run.");
            }
            javas.add(java);
        }
        return javas;
    }
}
