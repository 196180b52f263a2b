package dev.lacuna.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.Map;
import java.util.Set;

/** The HTTP API, as its users call it. */
record Runs(Http ingest, Http reporting) {

    /** The value of a record for the submissions topic. The plan is JSON. */
    static String submission(String plan, String data) {
        return "{\"plan\": %s, \"data\": %s}".formatted(plan, file(data));
    }

    static String submission(String plan, String data, String events, String subjects) {
        return "{\"plan\": %s, \"data\": %s, \"events\": %s, \"subjects\": %s}"
                .formatted(plan, file(data), file(events), file(subjects));
    }

    private static String file(String text) {
        return "{\"name\": \"table.csv\", \"base64\": \"%s\"}"
                .formatted(Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
    }

    Http.Answer post(String plan, String data, String... headers) {
        return ingest.upload("/v1/runs", Map.of("plan", plan, "data", data), headers);
    }

    /** Gives the id of a run that must be accepted. */
    String submit(String plan, String data, String... headers) {
        Http.Answer answer = post(plan, data, headers);
        assertThat(answer.status()).as(answer.body()).isEqualTo(202);
        return answer.json().get("id").asText();
    }

    JsonNode get(String id) {
        return ingest.get("/v1/runs/" + id).json();
    }

    String state(String id) {
        return get(id).path("state").asText();
    }

    boolean hasEnded(String id) {
        return Set.of("succeeded", "failed", "cancelled").contains(state(id));
    }

    JsonNode awaitEnd(String id) {
        Project.await("the end of run " + id).until(() -> hasEnded(id));
        return get(id);
    }

    void awaitProgress(String id) {
        Project.await("progress of run " + id)
                .until(() -> get(id).at("/progress/done").asInt() > 0);
    }

    /** A file of a run that must succeed. It is asked for once only: it must be there when the state says so. */
    String awaitFile(String id, String name) {
        JsonNode run = awaitEnd(id);
        assertThat(run.get("state").asText()).as(run.toString()).isEqualTo("succeeded");
        Http.Answer file = file(id, name);
        assertThat(file.status()).isEqualTo(200);
        return file.body();
    }

    Http.Answer file(String id, String name) {
        return reporting.get("/v1/reports/" + id + "/" + name);
    }
}
