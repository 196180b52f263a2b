package dev.lacuna.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A plan for the example trial, with the results.json that {@code lacuna run} gives for it. */
record Sample(String plan, String results) {
    static final String DATA = Project.read(Project.ROOT.resolve("examples/trial.csv"));

    static Sample of(Path dir, String inference) throws IOException {
        String plan = plan(inference);
        Path results = Project.runLocally(Files.createTempDirectory(dir, "local"), plan, DATA);
        return new Sample(plan, Project.read(results.resolve("results.json")));
    }

    /** The example's model and scenarios, in JSON, with these members of "inference". */
    static String plan(String inference) {
        return """
                {"version": 1, "inference": {%s}, "model": {"covariates": ["BASE", "SEX"]},
                 "data": {"subject": "USUBJID", "visit": "AVISIT", "arm": "TRTP", "reference": "Placebo",
                          "outcome": "CHG"},
                 "scenarios": [{"strategy": "MAR"}, {"strategy": "J2R"}, {"strategy": "CIR"},
                               {"name": "Delta", "strategy": "MAR", "delta": {"amount": 3}}]}""".formatted(inference);
    }
}
