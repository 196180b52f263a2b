package dev.lacuna.standalone.cli;

import java.util.List;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

final class CompletionCommand implements Command {
    private final Supplier<CommandLine> parser;

    CompletionCommand(Supplier<CommandLine> parser) {
        this.parser = parser;
    }

    @Override
    public String name() {
        return "completion";
    }

    @Override
    public String description() {
        return "Print a script that completes commands, options and files in bash and zsh.";
    }

    @Override
    public List<String> examples() {
        return List.of("source <(lacuna completion)");
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of();
    }

    @Override
    public void run(Terminal terminal) {
        terminal.answer(AutoComplete.bash("lacuna", parser.get()));
    }
}
