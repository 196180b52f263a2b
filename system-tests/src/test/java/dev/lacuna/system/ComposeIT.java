package dev.lacuna.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The services with the settings of docker-compose.yml, under Prometheus, and with kcat as their client. */
@EnabledIfSystemProperty(
        named = "lacuna.tools",
        matches = "true",
        disabledReason = "needs Prometheus, docker-compose, kcat and jq")
class ComposeIT {
    private static final Pattern LISTENING = Pattern.compile("Listening on\"? address=127\\.0\\.0\\.1:([0-9]+)\\s");
    private static final Map<String, Service> SERVICES = new LinkedHashMap<>();

    @TempDir
    static Path dir;

    private static JsonNode compose;
    private static Deployment deployment;

    @BeforeAll
    static void deploy() throws IOException {
        compose = Manifests.STRICT
                .readTree(Shell.run(dir, Map.of("LACUNA_DATABASE_PASSWORD", "test"), "docker-compose config"))
                .get("services");
        deployment = new Deployment(dir, "lacuna.");
        for (String name : List.of("ingest", "sampler", "imputation", "reporting")) {
            var settings = new HashMap<String, String>();
            compose.get(name).get("environment").forEachEntry((key, value) -> settings.put(key, value.asText()));
            SERVICES.put(name, deployment.addContainer(name, settings));
        }
        SERVICES.values().forEach(Service::awaitReady);
    }

    @AfterAll
    static void undeploy() throws IOException {
        if (deployment != null) {
            deployment.close();
        }
    }

    @Test
    void containersAreConfinedAndHealthy() {
        SERVICES.forEach((name, service) -> {
            JsonNode check = compose.get(name).at("/healthcheck/test");
            assertThat(service.http()
                            .get(URI.create(check.get(check.size() - 1).asText())
                                    .getPath())
                            .status())
                    .isEqualTo(200);
            assertThat(compose.get(name).get("read_only").asBoolean()).isTrue();
            assertThat(compose.get(name).at("/build/args/SERVICE").asText()).isEqualTo(name);
        });
        assertThat(compose.findValues("ports"))
                .isNotEmpty()
                .allSatisfy(ports ->
                        assertThat(ports).allMatch(port -> port.asText().startsWith("127.0.0.1:")));
        for (JsonNode volumes : compose.findValues("volumes")) {
            for (JsonNode volume : volumes) {
                if (volume.asText().endsWith(":ro")) {
                    assertThat(Path.of(volume.asText().replaceFirst(":.*", ""))).exists();
                }
            }
        }
    }

    @Test
    void alertsFireWhenTheyShould() throws IOException {
        String tests = Project.read(Project.ROOT.resolve("monitoring/alerts-test.yml"));

        assertThat(Shell.run(dir, Map.of(), """
                promtool check config monitoring/prometheus.yml
                promtool test rules monitoring/alerts-test.yml""")).contains("SUCCESS");
        assertThat(read("monitoring/alerts.yml").findValuesAsText("alert"))
                .hasSameElementsAs(Manifests.STRICT.readTree(tests).findValuesAsText("alertname"));
    }

    @Test
    void theKcatExampleRunsAsWritten() throws IOException {
        String page = Project.read(Project.ROOT.resolve("docs/integration.md"));
        var script = new StringBuilder();
        Pattern.compile("(?s)```sh\n(.*?)```").matcher(page).results().forEach(block -> script.append(block.group(1)));

        String printed = Shell.run(dir, Map.of("BROKER", deployment.bootstrapServers()), script.toString());

        assertThat(printed.lines()).hasSize(3);
        assertThat(page).contains("```\n" + printed + "```");
    }

    @Test
    void everyQueryOfTheDashboardAndTheAlertsHasData() throws IOException {
        var queries = new ArrayList<>(read("monitoring/dashboard.json").findValuesAsText("expr"));
        // Without its threshold, since no alert should be firing.
        read("monitoring/alerts.yml")
                .findValuesAsText("expr")
                .forEach(rule -> queries.add(rule.replaceFirst(" [<>] [0-9]+$", "")));
        Path log = dir.resolve("prometheus.log");
        Process process = startPrometheus(log);
        try {
            Matcher listening = Project.await("Prometheus; see " + log)
                    .until(() -> LISTENING.matcher(Project.read(log)), Matcher::find);
            var prometheus = new Http(() -> Integer.parseInt(listening.group(1)));
            Project.await("a scrape of each service").until(() -> hasData(prometheus, "count(up == 1) == 4"));
            var runs = new Runs(
                    SERVICES.get("ingest").http(), SERVICES.get("reporting").http());

            runs.awaitFile(
                    runs.submit(
                            Project.read(Project.ROOT.resolve("examples/plan.yaml")),
                            Project.read(Project.ROOT.resolve("examples/trial.csv"))),
                    "results.json");

            queries.addAll(List.of(
                    "increase(lacuna_draws_total[5m]) >= 1000",
                    "increase(lacuna_runs_ended_total{state='succeeded'}[5m]) >= 1",
                    "count(lacuna_queue_wait_seconds_count > 0) >= 4"));
            Project.await("data for every query")
                    .untilAsserted(() -> assertThat(queries).allMatch(query -> hasData(prometheus, query)));
        } finally {
            process.destroyForcibly();
            Project.await("Prometheus has died").until(() -> !process.isAlive());
        }
    }

    private static Process startPrometheus(Path log) throws IOException {
        String config =
                Project.read(Project.ROOT.resolve("monitoring/prometheus.yml")).replace("15s", "2s");
        for (var service : SERVICES.entrySet()) {
            String target = service.getKey() + ":8080";
            assertThat(config).contains(target);
            config = config.replace(
                    target, URI.create(service.getValue().http().url("/")).getAuthority());
        }
        Files.copy(Project.ROOT.resolve("monitoring/alerts.yml"), dir.resolve("alerts.yml"));
        return new ProcessBuilder(
                        "prometheus",
                        "--config.file=" + Files.writeString(dir.resolve("prometheus.yml"), config),
                        "--storage.tsdb.path=" + dir.resolve("series"),
                        "--web.listen-address=127.0.0.1:0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    private static boolean hasData(Http prometheus, String query) {
        Http.Answer answer = prometheus.get("/api/v1/query?query=" + URLEncoder.encode(query, UTF_8));
        return answer.status() == 200
                && answer.json().findValues("value").stream()
                        .anyMatch(sample -> !sample.get(1).asText().equals("NaN"));
    }

    private static JsonNode read(String file) throws IOException {
        return Manifests.STRICT.readTree(Project.ROOT.resolve(file).toFile());
    }
}
