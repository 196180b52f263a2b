package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What a caller can do with a run, and how runs share the services. */
abstract class RunLifeCases extends ServiceCases {
    @Test
    void completedDataAreWholeOrAbsent() throws Exception {
        String unimputed = runs.submit("""
                {"version": 1, "inference": {"method": "likelihood"},
                 "data": {"subject": "USUBJID", "visit": "AVISIT", "arm": "TRTP", "reference": "Placebo",
                          "outcome": "CHG"}}""", DATA);
        String damaged = runs.submit(plan(40, 1), DATA);
        runs.awaitFile(unimputed, "results.json");
        runs.awaitFile(damaged, "results.json");
        // As if the run were erased during its download.
        deployment.execute("delete from reporting.draws where task = 3 and run = '" + damaged + "'");

        Http.Answer none = runs.file(unimputed, "imputed.csv");
        assertThat(none.status()).isEqualTo(404);
        assertThat(none.header("Content-Type")).startsWith("application/problem+json");
        assertThat(none.json().get("detail").asText()).contains("has no completed data sets");
        assertThatThrownBy(() -> runs.file(damaged, "imputed.csv")).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void anIdempotencyKeyNamesOneRun() {
        String id = runs.submit(SHORT, DATA, "Idempotency-Key", "once");

        assertThat(runs.submit(SHORT, DATA, "Idempotency-Key", "once")).isEqualTo(id);
        assertThat(runs.post(MEDIUM, DATA, "Idempotency-Key", "once").status()).isEqualTo(422);
        JsonNode page = ingest.http().get("/v1/runs?limit=1").json();
        assertThat(page.get("runs").findValuesAsText("id")).containsExactly(id);
        assertThat(ingest.http().get("/v1/runs?limit=0").status()).isEqualTo(400);
        runs.awaitEnd(id);
    }

    @Test
    void bothSamplersStreamDrawsUntilTheRunIsCancelled() {
        awaitIdle();
        kafka.awaitMembers("sampler-large", 2);
        List<Double> before = tasksBySampler();
        String id = runs.submit(ENDLESS, DATA);

        kafka.await("large-draws", draws -> id.equals(draws.run()));
        Project.await("work for both samplers")
                .until(this::tasksBySampler, now -> now.get(0) > before.get(0) && now.get(1) > before.get(1));
        runs.awaitProgress(id);
        assertThat(runs.state(id)).isEqualTo("running");
        assertThat(runs.file(id, "results.json").status()).isEqualTo(404);

        assertThat(ingest.http().post("/v1/runs/" + id + "/cancel").status()).isEqualTo(200);

        assertThat(runs.state(id)).isEqualTo("cancelled");
        assertThat(report(id).json().get("state").asText()).isEqualTo("cancelled");
        awaitIdle();
        assertThat(kafka.read("large-draws", draws -> id.equals(draws.run())).size())
                .isLessThan(runs.get(id).at("/progress/total").asInt() / 2);
    }

    @Test
    void aSmallRunOvertakesAHugeOneThatFillsEveryPartitionAndThread() {
        String huge = runs.submit(plan(1_000_000, 1000).replace("\"chains\": 4", "\"chains\": 12"), DATA);
        Project.await("the start of the huge run").until(() -> runs.state(huge).equals("running"));

        assertThat(runs.awaitFile(runs.submit(SHORT, DATA), "results.json")).isEqualTo(expected("results.json"));

        JsonNode progress = runs.get(huge).get("progress");
        assertThat(progress.get("done").asInt())
                .as("less than one chain")
                .isLessThan(progress.get("total").asInt() / 12);
        assertThat(ingest.http().post("/v1/runs/" + huge + "/cancel").status()).isEqualTo(200);
        awaitIdle();
    }

    @Test
    void deletingErasesARunAndItsTrial() throws Exception {
        awaitIdle();
        int trials = deployment.count("trials.trial");
        int draws = deployment.count("reporting.draws");
        String finished = runs.submit(plan(44, 1), DATA);
        runs.awaitFile(finished, "results.json");
        assertThat(ingest.http().post("/v1/runs/" + finished + "/cancel").status())
                .isEqualTo(409);
        String running = runs.submit(plan(999_999, 100), DATA);
        runs.awaitProgress(running);

        for (String id : List.of(finished, running)) {
            assertThat(ingest.http().delete("/v1/runs/" + id).status()).isEqualTo(204);
            assertThat(ingest.http().get("/v1/runs/" + id).status()).isEqualTo(404);
            assertThat(runs.file(id, "results.json").status()).isEqualTo(404);
            assertThat(runs.file(id, "imputed.csv").status()).isEqualTo(404);
        }

        awaitIdle();
        assertThat(deployment.count("trials.trial")).isEqualTo(trials);
        assertThat(deployment.count("reporting.draws")).isEqualTo(draws);
        assertThat(deployment.count("reporting.batch")).isZero();
    }

    @Test
    void everyServiceDescribesItself() {
        for (Service service : deployment.services()) {
            service.awaitReady();
            assertThat(service.http().get("/q/health").json().get("status").asText())
                    .isEqualTo("UP");
            assertThat(service.http().get("/q/openapi").status()).isEqualTo(200);
        }
        assertThat(ingest.http().get("/q/openapi").body()).contains("/v1/runs/{id}/cancel", "Idempotency-Key");
        for (String id : List.of("no-such-id", UUID.randomUUID().toString())) {
            assertThat(ingest.http().get("/v1/runs/" + id).json().get("status").asInt())
                    .isEqualTo(404);
        }
    }

    private List<Double> tasksBySampler() {
        return samplers.stream()
                .map(sampler -> sampler.metric("lacuna_sampler_tasks_total"))
                .toList();
    }
}
