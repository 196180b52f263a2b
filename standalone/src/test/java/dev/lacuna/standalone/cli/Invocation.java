package dev.lacuna.standalone.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** What one command line gave. */
record Invocation(int status, String out, String err) {
    static final Path PROJECT = Path.of("").toAbsolutePath().getParent();
    static final Path EXAMPLE_PLAN = PROJECT.resolve("examples/plan.yaml");
    static final Path EXAMPLE_DATA = PROJECT.resolve("examples/trial.csv");

    /** Runs it in this process. */
    static Invocation lacuna(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = new Lacuna(new Terminal(new PrintWriter(out), new PrintWriter(err), false))
                .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }
}
