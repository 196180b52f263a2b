package dev.lacuna.standalone.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;

/**
 * One subcommand. Its arguments are built in code, because reading picocli's annotations would add about a tenth of a
 * second to every start. Nor do lambdas implement picocli's types: that keeps those out of the class-data archive.
 */
interface Command {
    String name();

    String description();

    /** Command lines that its help shows. */
    default List<String> examples() {
        return List.of();
    }

    List<ArgSpec> arguments();

    /** Does the work, once the arguments hold their values. {@link CommandFailure} says what a throw means to the user. */
    void run(Terminal terminal) throws IOException, InterruptedException;
}
