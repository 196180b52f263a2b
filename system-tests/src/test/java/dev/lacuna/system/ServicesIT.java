package dev.lacuna.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;

/** The four packaged services as separate processes, with two samplers, on a real broker and PostgreSQL. */
class ServicesIT extends ServiceCases {
    @TempDir
    static Path dir;

    @Nested
    class SameBytes extends SameBytesCases {}

    @Nested
    class RunLife extends RunLifeCases {}

    @Nested
    class BadInput extends BadInputCases {}

    @Nested
    class Outage extends OutageCases {}

    @BeforeAll
    static void deploy() throws Exception {
        deployment = new Deployment(dir);
        ingest = deployment.add("ingest", Map.of("LACUNA_LIMITS_SCENARIOS", "3"));
        samplers = List.of(deployment.add("sampler", Map.of()), deployment.add("sampler", Map.of()));
        deployment.add("imputation", Map.of());
        // It is killed, and its partitions then wait this long: the least that the broker allows.
        reporting =
                deployment.add("reporting", Map.of("MP_MESSAGING_CONNECTOR_SMALLRYE_KAFKA_SESSION_TIMEOUT_MS", "6000"));
        kafka = deployment.kafka();
        runs = new Runs(ingest.http(), reporting.http());

        shortResults = Project.runLocally(Files.createDirectory(dir.resolve("short")), SHORT, DATA);
        mediumResults = localResults(Files.createDirectory(dir.resolve("medium")), MEDIUM, DATA);
        deployment.services().forEach(Service::awaitReady);
        kafka.awaitMembers("sampler", 2);
    }

    @AfterAll
    static void noLogOrMetricQuotesTheData() throws IOException {
        try {
            assertThat(deployment.services().stream()
                            .map(service -> service.log()
                                    + service.http().get("/q/metrics").body())
                            .collect(joining()))
                    .contains("lacuna_step_seconds")
                    .doesNotContain("SIM-", "secret", "Week ");
        } finally {
            deployment.close();
        }
    }
}
