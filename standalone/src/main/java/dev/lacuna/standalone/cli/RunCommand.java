package dev.lacuna.standalone.cli;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.io.imputed.ImputedData;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.results.ArdCsv;
import dev.lacuna.io.results.ResultsCsv;
import dev.lacuna.io.results.ResultsJson;
import dev.lacuna.report.ReportHtml;
import dev.lacuna.report.terminal.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;

final class RunCommand implements Command {

    private final ArgSpec plan = Arguments.plan();
    private final ArgSpec data = Arguments.data();
    private final ArgSpec events = Arguments.events();
    private final ArgSpec subjects = Arguments.subjects();
    private final ArgSpec out = Arguments.out();
    private final ArgSpec imputed = Arguments.imputed(
            "Also write the completed data sets, stacked: csv, xpt (SAS transport) or json (Dataset-JSON).",
            ImputedData.Format.values());
    private final ArgSpec threads = Arguments.threads();

    @Override
    public String name() {
        return "run";
    }

    @Override
    public String description() {
        return "Analyse a trial in this process.";
    }

    @Override
    public List<String> examples() {
        return List.of("lacuna run plan.yaml", "lacuna run plan.yaml --data final.csv --out final --imputed xpt");
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(plan, data, events, subjects, out, imputed, threads);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        var input = new InputFiles(terminal, plan.getValue(), data.getValue(), events.getValue(), subjects.getValue());
        Intake intake = input.read();
        ImputedData.Format format = imputed.getValue();
        if (format != null) {
            ImputedData.check(intake, format);
        }
        try (var directory = ResultDirectory.open(out.getValue(), input.paths(), format)) {
            Results results;
            try (var progress = Progress.of("Analysing", terminal)) {
                results = LocalRun.run(intake.study(), threads.getValue(), progress);
            } catch (FitException unfitted) {
                // There will be no results to hold them, and one may name the cause.
                for (Warning warning : intake.warnings()) {
                    terminal.note("Warning: " + Labels.printable(warning.message()));
                }
                throw unfitted;
            }
            byte[] json = ResultsJson.write(intake, results);
            directory.add(ResultDirectory.JSON, json);
            directory.add(ResultDirectory.CSV, ResultsCsv.write(results));
            directory.add(ResultDirectory.ARD, ArdCsv.write(intake, results));
            directory.add(ResultDirectory.HTML, ReportHtml.write(intake, results));
            if (format != null) {
                Path file = directory.addEmpty(format.fileName());
                int imputations = results.fit().imputations();
                try (var stream = Files.newOutputStream(file);
                        var progress = Progress.of("Writing " + format.fileName(), terminal)) {
                    var draws = new RepeatedDraws(intake.study(), imputations, progress);
                    ImputedData.write(intake, imputations, format, draws, stream);
                } catch (IOException e) {
                    throw ResultDirectory.cannotWrite(out.getValue(), e);
                }
            }
            terminal.answer(ResultsTable.render(json));
            directory.publish(terminal);
        }
    }
}
