package dev.lacuna.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lacuna.system.Kafka.Event;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The four packaged services as separate processes, with two samplers, on a real broker and PostgreSQL. */
class ServicesIT {
    private static final String DATA = Project.read(Project.ROOT.resolve("examples/trial.csv"));
    private static final String SHORT = plan(1000, 1);
    /** A few seconds and many batches, so that things can be done to it on the way. */
    private static final String MEDIUM = plan(12_000, 20);
    /** Many minutes, if it were not stopped. */
    private static final String ENDLESS = plan(1_000_000, 100);

    @TempDir
    static Path dir;

    private static Deployment deployment;
    private static Service ingest;
    private static List<Service> samplers;
    private static Service reporting;
    private static Kafka kafka;
    private static Runs runs;
    private static Path shortResults;
    private static String mediumResults;

    @BeforeAll
    static void deploy() throws Exception {
        deployment = new Deployment(dir);
        ingest = deployment.add("ingest", Map.of("LACUNA_LIMITS_SCENARIOS", "3"));
        samplers = List.of(deployment.add("sampler", Map.of()), deployment.add("sampler", Map.of()));
        deployment.add("imputation", Map.of());
        reporting = deployment.add("reporting", Map.of());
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

    @Test
    void httpGivesTheBytesOfLacunaRunInAnyRowOrder() {
        for (String data : List.of(DATA, shuffled(DATA))) {
            String id = runs.submit(SHORT, data);

            for (String file : List.of("results.json", "results.csv", "ard.csv", "report.html")) {
                assertThat(runs.awaitFile(id, file)).isEqualTo(expected(file));
            }
            JsonNode progress = runs.get(id).get("progress");
            assertThat(progress.get("done").asInt())
                    .isPositive()
                    .isEqualTo(progress.get("total").asInt());
        }
    }

    @Test
    void completedDataHaveTheBytesOfLacunaRunAndEveryFileIsServedSafely(@TempDir Path local) throws IOException {
        // Two rounds, of 200 imputations and then 400.
        String plan = SHORT.replace("\"imputations\": 1000", "\"imputations\": {\"mcse\": 0.02}");
        String id = runs.submit(plan, DATA);
        Path expected = Project.runLocally(local, plan, DATA, "--imputed", "csv");

        assertThat(Http.parse(runs.awaitFile(id, "results.json"))
                        .at("/fit/imputations")
                        .asInt())
                .isGreaterThan(200);
        for (String file : List.of("results.csv", "ard.csv", "imputed.csv", "report.html")) {
            Http.Answer answer = runs.file(id, file);
            assertThat(Files.writeString(local.resolve(file), answer.body()))
                    .hasSameBinaryContentAs(expected.resolve(file));
            boolean table = file.endsWith(".csv");
            assertThat(answer.header("Content-Type")).isEqualTo((table ? "text/csv" : "text/html") + ";charset=UTF-8");
            assertThat(answer.header("Content-Disposition"))
                    .isEqualTo(table ? "attachment; filename=\"" + file + "\"" : "");
            assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
            assertThat(answer.header("Content-Security-Policy")).contains("default-src 'none'", "sandbox");
        }
        for (String page : List.of("/", "/index.html", "/report.html")) {
            assertThat(ingest.http().get(page).header("Content-Security-Policy"))
                    .startsWith("default-src 'none'; script-src 'self';");
        }
    }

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
    void kafkaGivesTheBytesOfLacunaRunAndOneReport() throws Exception {
        var event = Map.of("ce_specversion", "1.0", "ce_type", "submission", "ce_source", "/edc", "ce_id", "17");
        for (int repeat = 0; repeat < 2; repeat++) {
            kafka.send("submissions", "by-event", event, Runs.submission(SHORT, DATA));
            kafka.send("submissions", "by-key", Map.of(), Runs.submission(SHORT, DATA));
        }

        for (String key : List.of("by-event", "by-key")) {
            JsonNode report = report(key).json();
            assertThat(report.get("state").asText()).isEqualTo("succeeded");
            assertThat(report.get("results")).isEqualTo(Http.parse(expected("results.json")));
            assertThat(runs.file(report.get("id").asText(), "results.json").body())
                    .isEqualTo(expected("results.json"));
        }
        assertThat(report("by-event").headers())
                .containsEntry("ce_correlationid", "17")
                .containsEntry("ce_specversion", "1.0")
                .containsEntry("content-type", "application/json")
                .containsKeys("ce_id", "ce_source", "ce_type");
        awaitIdle();
        assertThat(kafka.read("reports", report -> report.key().startsWith("by-")))
                .hasSize(2);
    }

    @Test
    void eventsSubjectsAndTheJackknifeGiveTheBytesOfLacunaRun(@TempDir Path local) throws Exception {
        String events = "USUBJID,AVISIT,RULE\nSIM-002,Week 4,JR\nSIM-003,Week 12,CIR\nSIM-004,Week 4,CR\n";
        String plan = """
                {"version": 1,
                 "data": {"subject": "USUBJID", "visit": "AVISIT", "arm": "TRTP", "reference": "Placebo",
                          "outcome": "CHG", "events": {"file": "events.csv", "strategy": "RULE"},
                          "subjects": {"file": "subjects.csv", "where": {"ITTFL": "Y"}}},
                 "model": {"covariates": ["BASE"], "commonCovariates": ["SEX"]},
                 "inference": {"method": "conditional-mean"},
                 "scenarios": [{"strategy": "MAR"}, {"strategy": "per-subject"}],
                 "tippingPoints": [{"scenario": "MAR", "visit": "Week 12"}]}""";
        String subjects = IntStream.rangeClosed(1, 200)
                .mapToObj(number -> String.format(Locale.ROOT, "SIM-%03d,%s\n", number, number <= 190 ? "Y" : "N"))
                .collect(joining("", "USUBJID,ITTFL\n", ""));
        Files.writeString(local.resolve("events.csv"), events);
        Files.writeString(local.resolve("subjects.csv"), subjects);

        Http.Answer answer = ingest.http()
                .upload("/v1/runs", Map.of("plan", plan, "data", DATA, "events", events, "subjects", subjects));
        kafka.send("submissions", "events", Map.of(), Runs.submission(plan, DATA, events, subjects));

        String expected = localResults(local, plan, DATA);
        assertThat(Http.parse(expected).at("/fit/subjects").asInt()).isEqualTo(190);
        assertThat(answer.status()).as(answer.body()).isEqualTo(202);
        assertThat(runs.awaitFile(answer.json().get("id").asText(), "results.json"))
                .isEqualTo(expected);
        assertThat(report("events").json().get("results")).isEqualTo(Http.parse(expected));
        assertThat(runs.post(plan, DATA).body()).contains("no file of events");
    }

    @Test
    void roundsOfImputationsGiveTheBytesOfLacunaRun(@TempDir Path local) throws Exception {
        String plan = SHORT.replace("\"imputations\": 1000", "\"imputations\": {\"mcse\": 0.012}");

        String id = runs.submit(plan, DATA);

        String expected = localResults(local, plan, DATA);
        assertThat(Http.parse(expected).at("/fit/imputations").asInt())
                .as("three rounds or more")
                .isGreaterThanOrEqualTo(800);
        assertThat(runs.awaitFile(id, "results.json")).isEqualTo(expected);
        assertThat(runs.get(id).at("/progress/done")).isEqualTo(runs.get(id).at("/progress/total"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "family: binary, response: {levels: Better}",
                "family: ordinal, categories: [Better, Same, Worse]"
            })
    void categoriesGiveTheBytesOfLacunaRun(String model, @TempDir Path local) throws Exception {
        String data = DATA.lines().map(ServicesIT::graded).collect(joining("\n"));
        String plan = """
                version: 1
                data: {subject: USUBJID, visit: AVISIT, arm: TRTP, reference: Placebo, outcome: GRADE}
                model: {covariates: BASE, %s}
                inference: {imputations: 40, burnIn: 100, thin: 5, iterations: 400}
                scenarios: [{strategy: MAR}, {strategy: J2R}]""".formatted(model);

        String id = runs.submit(plan, data);

        assertThat(runs.awaitFile(id, "results.json")).isEqualTo(localResults(local, plan, data));
    }

    @Test
    void aSkewTModelGivesTheBytesOfLacunaRun(@TempDir Path local) throws Exception {
        String events = "USUBJID,AVISIT,RULE\nSIM-002,Week 4,JR\nSIM-003,Week 12,CIR\n";
        String plan = """
                version: 1
                data: {subject: USUBJID, visit: AVISIT, arm: TRTP, reference: Placebo, outcome: CHG,
                       events: {file: events.csv, strategy: RULE}}
                model: {family: skew-t, covariates: BASE}
                inference: {imputations: 40, burnIn: 100, thin: 5, iterations: 400}
                scenarios: [{strategy: MAR}, {strategy: per-subject}]
                tippingPoints: [{scenario: MAR, visit: Week 12}]""";
        Files.writeString(local.resolve("events.csv"), events);

        Http.Answer answer = ingest.http().upload("/v1/runs", Map.of("plan", plan, "data", DATA, "events", events));

        assertThat(answer.status()).as(answer.body()).isEqualTo(202);
        assertThat(runs.awaitFile(answer.json().get("id").asText(), "results.json"))
                .isEqualTo(localResults(local, plan, DATA));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            growth/cohort.csv   | {imputations: 40, burnIn: 100, thin: 5, iterations: 400}
            crossover/trial.csv | {method: mcem, imputations: 20}
            """)
    void otherDesignsGiveTheBytesOfLacunaRun(String example, String inference, @TempDir Path local) throws Exception {
        Path file = Project.ROOT.resolve("examples").resolve(example);
        String plan = Project.read(file.resolveSibling("plan.yaml")) + "inference: " + inference;
        String data = Project.read(file);

        String id = runs.submit(plan, data);

        assertThat(runs.awaitFile(id, "results.json")).isEqualTo(localResults(local, plan, data));
        assertThat(runs.file(id, "report.html").body()).isEqualTo(Project.read(local.resolve("results/report.html")));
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
    void aRefusalListsEveryFaultByHttpAndByKafka() throws Exception {
        String bad = DATA + "SIM-901,Active,F,,Week 2,2,19,-1\nSIM-902,Active,F,20,Week 2,2,19,secret\n";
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

    /** Waits until every event is acknowledged, so that no chain is running and no report is yet to come. */
    private static void awaitIdle() {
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

    private static void repeatNew(String run, List<String> topics, Set<String> repeated) throws Exception {
        for (String topic : topics) {
            for (Event event : kafka.read(topic, seen -> run.equals(seen.run()))) {
                if (repeated.add(event.headers().get("ce_id"))) {
                    kafka.repeat(topic, event);
                }
            }
        }
    }

    private List<Double> tasksBySampler() {
        return samplers.stream()
                .map(sampler -> sampler.metric("lacuna_sampler_tasks_total"))
                .toList();
    }

    private static Event report(String key) {
        return kafka.await("reports", report -> key.equals(report.key()));
    }

    private static String localResults(Path in, String plan, String data) throws IOException {
        return Project.read(Project.runLocally(in, plan, data).resolve("results.json"));
    }

    private static String expected(String file) {
        return Project.read(shortResults.resolve(file));
    }

    /** Adds a column of text, cut from the change in the last column. */
    private static String graded(String row) {
        if (!row.startsWith("SIM-")) {
            return row + ",GRADE";
        }
        double change = Double.parseDouble(row.substring(row.lastIndexOf(',') + 1));
        return row + (change <= -8 ? ",Better" : change <= -3 ? ",Same" : ",Worse");
    }

    private static String shuffled(String csv) {
        var lines = new ArrayList<>(csv.lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        return String.join("\n", lines);
    }

    private static String plan(int imputations, int thin) {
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
