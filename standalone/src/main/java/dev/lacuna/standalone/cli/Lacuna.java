package dev.lacuna.standalone.cli;

import dev.lacuna.io.results.ProductVersion;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs its command, and turns the outcome into an exit status. */
final class Lacuna {
    static {
        // picocli would otherwise look up Groovy, java.sql and java.time by reflection at every start.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    }

    private final Terminal terminal;
    private final OptionSpec debug =
            flag("Show the stack trace of a failure.", "--debug").build();
    private final List<Command> commands = List.of(
            new RunCommand(),
            new CheckCommand(),
            new InitCommand(),
            new SimulateCommand(),
            new ValidateCommand(),
            new SubmitCommand(),
            new ServeCommand(this::debugging),
            new CompletionCommand(this::parser));

    Lacuna(Terminal terminal) {
        this.terminal = terminal;
    }

    int execute(String... arguments) {
        try {
            dispatch(parser().parseArgs(arguments));
            if (terminal.out().checkError()) {
                throw new IOException("Cannot write the whole answer to stdout.");
            }
            return 0;
        } catch (ParameterException e) {
            terminal.err().println(e.getMessage());
            UnmatchedArgumentException.printSuggestions(e, terminal.err());
            terminal.note("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return CommandFailure.OTHER;
        } catch (Throwable e) {
            CommandFailure failure = CommandFailure.of(e);
            terminal.note(failure.message());
            if (debugging()) {
                e.printStackTrace(terminal.err());
            }
            return failure.status();
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private void dispatch(ParseResult parsed) throws IOException, InterruptedException {
        if (CommandLine.printHelpIfRequested(parsed)) {
            return;
        }
        if (!parsed.hasSubcommand()) {
            CommandLine parser = parsed.commandSpec().commandLine();
            throw new ParameterException(
                    parser,
                    "Give a command: "
                            + String.join(", ", parser.getSubcommands().keySet()) + ".");
        }
        String name = parsed.subcommand().commandSpec().name();
        for (Command command : commands) {
            if (command.name().equals(name)) {
                command.run(terminal);
            }
        }
    }

    private CommandLine parser() {
        CommandSpec root = CommandSpec.create()
                .name("lacuna")
                .versionProvider(new Version())
                .addOption(debug)
                .addOption(
                        flag("Show this help.", "-h", "--help").usageHelp(true).build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        root.usageMessage()
                .description("Multiple imputation for clinical trials.")
                .footer(
                        "",
                        "A first analysis:",
                        "  lacuna init trial.csv > plan.yaml   guess a plan, to be read and edited",
                        "  lacuna check plan.yaml              see what is read, or every fault",
                        "  lacuna run plan.yaml                analyse, and write to results/",
                        "",
                        "'lacuna COMMAND --help' has a command's options, and docs/plan.md a plan's keys.",
                        "Exit status: 0 done, 2 bad plan or data, 3 no fit, 1 anything else.");
        for (Command command : commands) {
            CommandSpec spec = CommandSpec.create();
            spec.usageMessage().description(command.description()).sortOptions(false);
            if (!command.examples().isEmpty()) {
                spec.usageMessage().footer("%nExamples:%n  " + String.join("%n  ", command.examples()));
            }
            for (ArgSpec argument : command.arguments()) {
                spec.add(argument);
            }
            root.addSubcommand(command.name(), spec);
        }
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err());
    }

    private boolean debugging() {
        return Boolean.TRUE.equals(debug.getValue());
    }

    private static OptionSpec.Builder flag(String description, String... names) {
        return OptionSpec.builder(names).scopeType(ScopeType.INHERIT).description(description);
    }

    private static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Lacuna " + ProductVersion.get()};
        }
    }
}
