package dev.lacuna.system;

import dev.lacuna.system.Kafka.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What the cases of {@link ServicesIT} share. It starts the services, once for them all. */
abstract class ServiceCases {
    static final String DATA = Project.read(Project.ROOT.resolve("examples/trial.csv"));
    static final String SHORT = plan(1000, 1);
    /** A few seconds and many batches, so that things can be done to it on the way. */
    static final String MEDIUM = plan(12_000, 20);
    /** Many minutes, if it were not stopped. */
    static final String ENDLESS = plan(1_000_000, 100);

    static Deployment deployment;
    static Service ingest;
    static List<Service> samplers;
    static Service reporting;
    static Kafka kafka;
    static Runs runs;
    static Path shortResults;
    static String mediumResults;

    /** Waits until every event is acknowledged, so that no chain is running and no report is yet to come. */
    static void awaitIdle() {
        kafka.awaitConsumed("ingest-submissions", "submissions");
        kafka.awaitConsumed("sampler", "model-requests");
        kafka.awaitConsumed("imputation", "draws");
        kafka.awaitConsumed("reporting", "imputations");
        kafka.awaitConsumed("sampler-large", "large-model-requests");
        kafka.awaitConsumed("imputation-large", "large-draws");
        kafka.awaitConsumed("reporting-large", "large-imputations");
        kafka.awaitConsumed("ingest-status", "status");
        Project.await("an empty outbox").until(() -> deployment.count("ingest.outbox") == 0);
    }

    static Event report(String key) {
        return kafka.await("reports", report -> key.equals(report.key()));
    }

    static String localResults(Path in, String plan, String data) throws IOException {
        return Project.read(Project.runLocally(in, plan, data).resolve("results.json"));
    }

    static String expected(String file) {
        return Project.read(shortResults.resolve(file));
    }

    static String plan(int imputations, int thin) {
        return """
                {"version": 1,
                 "data": {"file": "absent.csv", "subject": "USUBJID", "visit": "AVISIT", "arm": "TRTP",
                          "reference": "Placebo", "outcome": "CHG"},
                 "model": {"covariates": ["BASE", "SEX"]},
                 "inference": {"imputations": IMPUTATIONS, "chains": 4, "thin": THIN},
                 "scenarios": [{"name": "MAR", "strategy": "MAR"}, {"name": "J2R", "strategy": "J2R"},
                               {"name": "δ = 3", "strategy": "MAR", "delta": {"amount": 3}}]}""".replace("IMPUTATIONS", String.valueOf(imputations)).replace("THIN", String.valueOf(thin));
    }
}
