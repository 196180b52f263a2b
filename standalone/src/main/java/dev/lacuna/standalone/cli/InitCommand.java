package dev.lacuna.standalone.cli;

import dev.lacuna.engine.text.Labels;
import dev.lacuna.io.draft.PlanDraft;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.text.Faults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

final class InitCommand implements Command {
    private final ArgSpec data = PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .paramLabel("DATA")
            .type(Path.class)
            .description("The data file, in any format that is read.")
            .build();
    private final ArgSpec sheet = OptionSpec.builder("--sheet")
            .paramLabel("NAME")
            .type(String.class)
            .description("The plan's data.sheet, for a workbook with several.")
            .build();

    @Override
    public String name() {
        return "init";
    }

    @Override
    public String description() {
        return "Print a commented plan, guessed from a data file's columns.";
    }

    @Override
    public List<String> examples() {
        return List.of("lacuna init adqs.xpt > plan.yaml");
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(data, sheet);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Path file = data.getValue();
        InputFiles.refusePipe(file);
        String path = DataPath.inPlan(file, DataPath.planOfStandardOutput());
        PlanDraft.Draft draft = PlanDraft.of(Source.of(file), path, sheet.getValue(), ConfiguredLimits.read());
        terminal.answer(draft.text());
        draft.cautions().forEach(caution -> terminal.note("Warning: " + Labels.printable(caution)));
        if (!draft.faults().isEmpty()) {
            terminal.note("This plan does not run yet:\n" + Faults.render(draft.faults()));
        }
    }
}
