package dev.lacuna.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lacuna.system.Kafka.Event;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Submissions and events that cannot be used. */
abstract class BadInputCases extends ServiceCases {
    @Test
    void aRefusalListsEveryFaultByHttpAndByKafka() throws Exception {
        String bad = DATA + "SIM-901,Active,,F,Week 2,1,-1\nSIM-902,Active,20,F,Week 2,1,secret\n";
        long lastRow = bad.lines().count();

        Http.Answer answer = runs.post(SHORT, bad);
        kafka.send("submissions", "refused", Map.of(), Runs.submission(SHORT, bad));

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        JsonNode report = report("refused").json();
        for (JsonNode problem : List.of(answer.json(), report.get("problem"))) {
            assertThat(problem.get("faults"))
                    .extracting(fault ->
                            fault.get("row") + " " + fault.get("column").asText())
                    .containsExactlyInAnyOrder((lastRow - 1) + " BASE", lastRow + " CHG");
        }
        assertThat(runs.get(report.get("id").asText()).at("/failure/kind").asText())
                .isEqualTo("input");
    }

    @Test
    void onlyUploadsAreReadAndLimitsAreSettings() {
        String namingItsData = SHORT.replace(
                "absent.csv", Project.ROOT.resolve("examples/trial.csv").toString());
        Http.Answer withoutData = ingest.http().upload("/v1/runs", Map.of("plan", namingItsData, "dta", DATA));
        Http.Answer tooMany = runs.post(
                SHORT.replace("\"scenarios\": [", "\"scenarios\": [{\"name\": \"CR\", \"strategy\": \"CR\"}, "), DATA);

        assertThat(withoutData.status()).isEqualTo(422);
        assertThat(withoutData.json().get("faults")).hasSize(2);
        assertThat(tooMany.body()).contains("lacuna.limits.scenarios");
    }

    @Test
    void aModelThatCannotBeFittedFailsItsRun() {
        // Each subject's outcome is then the same at every visit, so the covariance is singular.
        String determined = DATA.lines()
                .map(row -> row.startsWith("SIM-") ? row.replaceFirst("[^,]*$", row.substring(4, 7)) : row)
                .collect(joining("\n"));

        String id = runs.submit(SHORT, determined);

        JsonNode failure = runs.awaitEnd(id).get("failure");
        assertThat(failure.get("kind").asText()).isEqualTo("fit");
        assertThat(failure.get("message").asText()).contains("singular");
        assertThat(report(id).json().at("/problem/detail")).isEqualTo(failure.get("message"));
    }

    @Test
    void anUndecodableSubmissionIsReportedAndKept() throws Exception {
        kafka.send("submissions", "tombstone", Map.of(), null);
        kafka.send("submissions", "garbage", Map.of(), "secret");

        for (String key : List.of("tombstone", "garbage")) {
            assertThat(report(key).json().at("/problem/faults/0/message").asText())
                    .contains("JSON");
        }
        assertThat(kafka.await("submissions-dlq", letter -> "garbage".equals(letter.key()))
                        .text())
                .isEqualTo("secret");
    }

    @Test
    void aSubmissionOfALaterVersionIsRefusedByName() throws Exception {
        kafka.send("submissions", "later", Map.of("ce_type", "dev.lacuna.submission.v2"), Runs.submission(SHORT, DATA));

        assertThat(report("later").json().at("/problem/detail").asText()).contains("submission.v2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"large-model-requests", "large-draws", "large-imputations", "status"})
    void anUndecodableEventIsKeptAndFailsItsRun(String topic) throws Exception {
        String id = runs.submit(ENDLESS.replace("\"chains\": 4", "\"chains\": 1"), DATA);
        Event genuine = kafka.await(topic, event -> id.equals(event.run()));

        // On another partition, as a request is not acknowledged before its chain ends.
        kafka.repeat(
                topic,
                new Event("broken", genuine.headers(), new byte[] {'?'}, (genuine.partition() + 1) % Kafka.PARTITIONS));

        assertThat(runs.awaitEnd(id).at("/failure/kind").asText()).isEqualTo("internal");
        Event letter = kafka.await(topic + "-dlq", event -> id.equals(event.run()));
        assertThat(letter.text()).isEqualTo("?");
        assertThat(letter.headers()).containsKeys("dead-letter-reason", "dead-letter-offset");
    }

    @Test
    void aRecordOfTenMegabytesIsConsumedAndKept() throws Exception {
        String huge = "x".repeat(10 << 20);

        kafka.send("draws", "huge", Map.of(), huge);

        assertThat(kafka.await("draws-dlq", letter -> "huge".equals(letter.key()))
                        .value()
                        .length)
                .isEqualTo(huge.length());
    }
}
