package dev.lacuna.reporting;

import dev.lacuna.engine.results.Results;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.results.ArdCsv;
import dev.lacuna.io.results.ResultsCsv;
import dev.lacuna.io.results.ResultsJson;
import dev.lacuna.report.ReportHtml;

/** The files that are stored for a run that succeeds. */
enum ResultFile {
    JSON("results.json"),
    CSV("results.csv"),
    ARD("ard.csv"),
    REPORT("report.html");

    private final String fileName;

    ResultFile(String fileName) {
        this.fileName = fileName;
    }

    String fileName() {
        return fileName;
    }

    byte[] write(Intake trial, Results results) {
        return switch (this) {
            case JSON -> ResultsJson.write(trial, results);
            case CSV -> ResultsCsv.write(results);
            case ARD -> ArdCsv.write(trial, results);
            case REPORT -> ReportHtml.write(trial, results);
        };
    }
}
