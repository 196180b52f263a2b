package dev.lacuna.standalone.cli;

import dev.lacuna.io.imputed.ImputedData;
import dev.lacuna.report.terminal.ResultsTable;
import dev.lacuna.standalone.client.ServiceClient;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

final class SubmitCommand implements Command {
    private final ArgSpec plan = Arguments.plan();
    private final ArgSpec data = Arguments.data();
    private final ArgSpec events = Arguments.events();
    private final ArgSpec subjects = Arguments.subjects();
    private final ArgSpec out = Arguments.out();
    private final ArgSpec imputed =
            Arguments.imputed("Also fetch the completed data sets, stacked: csv.", ImputedData.Format.CSV);
    private final ServerOptions server = new ServerOptions(true);
    private final ArgSpec group = OptionSpec.builder("--group")
            .paramLabel("NAME")
            .type(String.class)
            .description("Share the run with this group of yours.")
            .build();

    @Override
    public String name() {
        return "submit";
    }

    @Override
    public String description() {
        return "Have the services analyse a trial, and fetch the same files as run.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "lacuna submit plan.yaml --server http://127.0.0.1:8080",
                "lacuna submit plan.yaml --server http://127.0.0.1:8080 --imputed csv");
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(plan, server.address(), data, events, subjects, out, imputed, server.token(), group);
    }

    @Override
    public void run(Terminal terminal) throws IOException, InterruptedException {
        ServiceClient client = server.client();
        var input = new InputFiles(terminal, plan.getValue(), data.getValue(), events.getValue(), subjects.getValue());
        InputFiles.Tables tables = input.locate();
        ImputedData.Format format = imputed.getValue();
        if (format != null) {
            ImputedData.check(input.read(), format);
        }
        try (var directory = ResultDirectory.open(out.getValue(), input.paths(), format)) {
            String id = client.submit(
                    plan.getValue(),
                    tables.data(),
                    tables.events(),
                    tables.subjects(),
                    group.getValue(),
                    () -> terminal.note("The queue is full. Waiting for room."));
            terminal.note("Submitted as run " + id);
            try (var progress = Progress.of("Analysing", terminal)) {
                client.await(id, progress);
            }

            byte[] json = client.report(id, ResultDirectory.JSON);
            directory.add(ResultDirectory.JSON, json);
            for (String name : List.of(ResultDirectory.CSV, ResultDirectory.ARD, ResultDirectory.HTML)) {
                directory.add(name, client.report(id, name));
            }
            if (format != null) {
                terminal.note("Fetching " + format.fileName());
                client.download(id, format.fileName(), directory.addEmpty(format.fileName()));
            }
            terminal.answer(ResultsTable.render(json));
            directory.publish(terminal);
        }
    }
}
