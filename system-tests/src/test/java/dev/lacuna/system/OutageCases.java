package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.system.Kafka.Event;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Repeated events, outages and restarts lose no run and change no byte. */
abstract class OutageCases extends ServiceCases {
    @Test
    void repeatedEventsChangeNoByte() throws Exception {
        List<String> topics = List.of("model-requests", "draws", "imputations", "status");
        // Catch up first, so that the repeats follow hard on the originals.
        topics.forEach(topic -> kafka.read(topic, event -> false));
        awaitIdle();
        var repeated = new HashSet<String>();
        String id;

        try (var unused = deployment.holdResults()) {
            id = runs.submit(MEDIUM, DATA);
            for (String topic : topics) {
                kafka.await(topic, event -> id.equals(event.run()));
                repeatNew(id, List.of(topic), repeated);
            }
        }
        Project.await("the end of the run").until(() -> {
            repeatNew(id, topics, repeated);
            return runs.hasEnded(id);
        });

        assertThat(runs.awaitFile(id, "results.json")).isEqualTo(mediumResults);
        awaitIdle();
        assertThat(kafka.read("reports", report -> id.equals(report.run()))).hasSize(1);
    }

    @Test
    void anOutageOfTheDatabaseOrTheBrokerFailsNothing() throws Exception {
        awaitIdle();
        String first;
        try (var unused = deployment.holdResults()) {
            first = runs.submit(MEDIUM, DATA);
            runs.awaitProgress(first);
            deployment.stopDatabase();
        }

        assertThat(runs.post(SHORT, DATA).status()).isEqualTo(503);
        assertThat(ingest.http().get("/q/health/ready").status()).isEqualTo(503);
        assertThat(ingest.http().get("/q/health/live").status()).isEqualTo(200);
        deployment.stopBroker();
        deployment.startDatabase();
        Project.await("the database").until(() -> !runs.state(first).isEmpty());
        String second = runs.submit(SHORT, DATA);
        deployment.startBroker();

        assertThat(runs.awaitFile(first, "results.json")).isEqualTo(mediumResults);
        assertThat(runs.awaitFile(second, "results.json")).isEqualTo(expected("results.json"));
        kafka.awaitMembers("sampler", 2);
        awaitIdle();
    }

    @Test
    void aRunOutlivesAKilledAndAStoppedService() throws Exception {
        awaitIdle();
        String id;
        try (var unused = deployment.holdResults()) {
            id = runs.submit(MEDIUM, DATA);
            runs.awaitProgress(id);
            reporting.kill();
        }

        samplers.get(0).stop();
        assertThat(runs.state(id)).isEqualTo("running");
        reporting.start();
        samplers.get(0).start();
        deployment.services().forEach(Service::awaitReady);

        assertThat(runs.awaitFile(id, "results.json")).isEqualTo(mediumResults);
        kafka.awaitMembers("sampler", 2);
    }

    @Test
    void aServiceThatWaitsForItsDatabaseCanBeStopped() throws IOException {
        // Bound but not listening, so every connection is refused.
        try (var absent = new Socket()) {
            absent.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            Service waiting = deployment.add(
                    "reporting",
                    Map.of("LACUNA_DATABASE_URL", "jdbc:postgresql://127.0.0.1:" + absent.getLocalPort() + "/absent"));
            try {
                Project.await("a wait").until(() -> waiting.log().contains("schema waits for the database"));

                assertThat(waiting.stop()).as("the status after SIGTERM").isEqualTo(143);
            } finally {
                deployment.remove(waiting);
            }
        }
    }

    private static void repeatNew(String run, List<String> topics, Set<String> repeated) throws Exception {
        for (String topic : topics) {
            for (Event event : kafka.read(topic, seen -> run.equals(seen.run()))) {
                if (repeated.add(event.headers().get("ce_id"))) {
                    kafka.repeat(topic, event);
                }
            }
        }
    }
}
