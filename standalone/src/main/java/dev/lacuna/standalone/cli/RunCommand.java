package dev.lacuna.standalone.cli;

import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.formats.Intake;
import dev.lacuna.formats.results.ResultsCsv;
import dev.lacuna.formats.results.ResultsJson;
import dev.lacuna.formats.results.ResultsTable;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;

final class RunCommand implements Command {
    private static final int MAX_THREADS = 4096;

    private final ArgSpec plan = Arguments.plan();
    private final ArgSpec data = Arguments.data();
    private final ArgSpec events = Arguments.events();
    private final ArgSpec out = Arguments.out();
    private final ArgSpec threads = Arguments.number(
            "--threads",
            1,
            MAX_THREADS,
            Runtime.getRuntime().availableProcessors(),
            "Worker threads (default: one a core). They change no result.");

    @Override
    public String name() {
        return "run";
    }

    @Override
    public String description() {
        return "Analyse a trial in this process.";
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(plan, data, events, out, threads);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        var input = new InputFiles(plan.getValue(), data.getValue(), events.getValue());
        Intake intake = input.read();
        try (var directory = ResultDirectory.open(out.getValue(), input.paths())) {
            Results results =
                    LocalRun.run(intake.study(), threads.getValue(), new ProgressLines(terminal, System::nanoTime));
            byte[] json = ResultsJson.write(intake, results);
            directory.add(ResultDirectory.JSON, json);
            directory.add(ResultDirectory.CSV, ResultsCsv.write(results));
            terminal.answer(ResultsTable.render(json));
            directory.publish(terminal);
        }
    }
}
