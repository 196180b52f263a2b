package dev.lacuna.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every family and way in gives the bytes of {@code lacuna run}. */
abstract class SameBytesCases extends ServiceCases {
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
        String data = DATA.lines().map(SameBytesCases::graded).collect(joining("\n"));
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
    void anMmrmGivesTheBytesOfLacunaRun(@TempDir Path local) throws Exception {
        String plan = """
                version: 1
                data: {subject: USUBJID, visit: AVISIT, arm: TRTP, reference: Placebo, outcome: CHG}
                model: {covariates: BASE}
                inference: {imputations: 40}
                analysis: {model: mmrm, commonCovariates: BASE}
                tippingPoints: [{scenario: MAR, visit: Week 12, grid: 3}]""";

        String id = runs.submit(plan, DATA);

        assertThat(runs.awaitFile(id, "results.json")).isEqualTo(localResults(local, plan, DATA));
        assertThat(runs.file(id, "report.html").body()).contains("(MMRM) of CHG");
    }

    /** Adds a column of text, cut from the change in the last column. */
    private static String graded(String row) {
        if (!row.startsWith("SIM-")) {
            return row + ",GRADE";
        }
        if (row.endsWith(",")) {
            return row + ",";
        }
        double change = Double.parseDouble(row.substring(row.lastIndexOf(',') + 1));
        return row + (change <= -8 ? ",Better" : change <= -3 ? ",Same" : ",Worse");
    }

    private static String shuffled(String csv) {
        var lines = new ArrayList<>(csv.lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        return String.join("\n", lines);
    }
}
