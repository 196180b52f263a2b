package dev.lacuna.standalone.cli;

import dev.lacuna.report.terminal.TrialSummary;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;

final class CheckCommand implements Command {
    private final ArgSpec plan = Arguments.plan();
    private final ArgSpec data = Arguments.data();
    private final ArgSpec events = Arguments.events();
    private final ArgSpec subjects = Arguments.subjects();

    @Override
    public String name() {
        return "check";
    }

    @Override
    public String description() {
        return "Validate a plan and its data, and show what was read.";
    }

    @Override
    public List<String> examples() {
        return List.of("lacuna check plan.yaml", "lacuna check plan.yaml --data interim.csv");
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(plan, data, events, subjects);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        terminal.answer(TrialSummary.render(
                new InputFiles(terminal, plan.getValue(), data.getValue(), events.getValue(), subjects.getValue())
                        .read()));
    }
}
