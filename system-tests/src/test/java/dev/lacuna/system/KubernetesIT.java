package dev.lacuna.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lacuna.broker.SaslSsl;
import dev.lacuna.system.CustomResources.KafkaTopic;
import dev.lacuna.system.CustomResources.KafkaUser;
import dev.lacuna.system.CustomResources.ScaledObject;
import dev.lacuna.system.CustomResources.ServiceMonitor;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Probe;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The services with the production overlay's settings, but for addresses and secrets, and a collector of traces. */
@EnabledIfSystemProperty(named = "lacuna.tools", matches = "true", disabledReason = "Slow: .ci/operations runs it")
class KubernetesIT {
    private static final String DATA = Project.read(Project.ROOT.resolve("examples/trial.csv"));
    private static final String PLAN = """
            {"version": 1, "inference": {"imputations": 20}, "scenarios": [{"strategy": "MAR"}],
             "data": {"subject": "USUBJID", "visit": "AVISIT", "arm": "TRTP", "reference": "Placebo", "outcome": "CHG"}}""";
    private static final String PASSWORD = UUID.randomUUID().toString();
    private static final Manifests MANIFESTS = new Manifests();
    private static final Map<String, Container> CONTAINERS = new LinkedHashMap<>();
    private static final Map<String, Service> SERVICES = new LinkedHashMap<>();

    @TempDir
    static Path dir;

    private static IdentityProvider provider;
    private static TraceCollector traces;
    private static Deployment deployment;
    private static Admin admin;
    private static Kafka kafka;
    private static Runs runs;

    @BeforeAll
    static void deploy() throws Exception {
        provider = new IdentityProvider();
        traces = new TraceCollector();
        var security = new SaslSsl(Project.keystore(dir), "changeit", "broker", PASSWORD);
        deployment = new Deployment(dir, "lacuna.", security);
        kafka = deployment.kafka();
        var client = new HashMap<String, Object>(security.clientSettings());
        client.put("bootstrap.servers", deployment.bootstrapServers());
        admin = Admin.create(client);
        Map<String, String> secrets = secrets(security);
        for (var pods : MANIFESTS.all(io.fabric8.kubernetes.api.model.apps.Deployment.class)) {
            String name = pods.getMetadata().getName();
            CONTAINERS.put(name, Manifests.container(pods));
            var settings = new HashMap<>(MANIFESTS.environment(CONTAINERS.get(name)));
            settings.replaceAll((setting, value) -> secrets.getOrDefault(value, value));
            settings.replace("LACUNA_AUTH_ISSUER", provider.issuer());
            settings.put("LACUNA_TRACES_URL", traces.url());
            // A long name is the quickest way to large results.
            settings.put("LACUNA_LIMITS_NAME_LENGTH", "1000000");
            SERVICES.put(name, deployment.addContainer(name.substring("lacuna-".length()), settings));
        }
        SERVICES.values().forEach(Service::awaitReady);
        runs = new Runs(routed("/v1/runs"), routed("/v1/reports"));
    }

    @AfterAll
    static void noLogMetricOrTraceQuotesTheDataOrASecret() throws IOException {
        try (var unusedProvider = provider;
                var unusedTraces = traces;
                var unusedDeployment = deployment;
                var unusedAdmin = admin) {
            String metrics = MANIFESTS
                    .only(ServiceMonitor.class)
                    .spec()
                    .endpoints()
                    .get(0)
                    .path();
            assertThat(SERVICES.values().stream()
                            .map(service ->
                                    service.log() + service.http().get(metrics).body())
                            .collect(joining("", traces.all(), "")))
                    .contains("lacuna_queue_wait_seconds_bucket")
                    .doesNotContain("SIM-", "Week ", "secret", PASSWORD);
        }
    }

    @Test
    void probesPassAndTheIngressReachesThePage() {
        CONTAINERS.forEach((name, container) -> {
            for (Probe probe :
                    List.of(container.getStartupProbe(), container.getReadinessProbe(), container.getLivenessProbe())) {
                assertThat(SERVICES.get(name)
                                .http()
                                .get(probe.getHttpGet().getPath())
                                .status())
                        .isEqualTo(200);
            }
        });
        var paths = new ArrayList<>(List.of("/report.html", "/page/login.json"));
        Pattern.compile("(?:src|href)=\"([^\"#:]+)\"")
                .matcher(routed("/").get("/").body())
                .results()
                .forEach(
                        link -> paths.add(URI.create("/").resolve(link.group(1)).getPath()));

        assertThat(paths)
                .hasSizeGreaterThan(3)
                .allMatch(path -> routed(path).get(path).status() == 200);
    }

    @Test
    void theManifestsAndAsyncApiNameTheRealTopicsAndGroups() throws Exception {
        Map<String, Integer> sizes = new HashMap<>();
        for (String topic : Project.get(admin.listTopics().names())) {
            var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
            var config =
                    Project.get(admin.describeConfigs(List.of(resource)).all()).get(resource);
            sizes.put(topic, Integer.valueOf(config.get("max.message.bytes").value()));
        }
        var declared = new HashMap<String, Integer>();
        MANIFESTS
                .all(KafkaTopic.class)
                .forEach(topic -> declared.put(
                        topic.metadata().getName(), topic.spec().config().maxMessageBytes()));
        var api = new AsyncApi();

        assertThat(declared).isEqualTo(sizes);
        assertThat(api.recordSizes()).isEqualTo(sizes);
        Project.await("every group")
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(topicsByGroup()).isEqualTo(api.topicsByGroup()));
        for (ScaledObject scaled : MANIFESTS.all(ScaledObject.class)) {
            for (ScaledObject.Trigger trigger : scaled.spec().triggers()) {
                String group = trigger.metadata().consumerGroup();
                assertThat(api.topicsByGroup())
                        .containsEntry(group, trigger.metadata().topic());
                assertThat(group.replace('.', '-'))
                        .startsWith(scaled.spec().scaleTargetRef().name());
            }
        }
        for (KafkaUser.Acl acl :
                MANIFESTS.only(KafkaUser.class).spec().authorization().acls()) {
            Set<String> names = acl.resource().type().equals("topic")
                    ? sizes.keySet()
                    : api.topicsByGroup().keySet();
            assertThat(names).allMatch(name -> name.startsWith(acl.resource().name()));
        }
    }

    @Test
    void answersAreAsOpenApiSays() throws Exception {
        var api = new OpenApi();
        Http ingest = runs.ingest();
        String id = api.check("post", "/v1/runs", 202, runs.post(PLAN, DATA))
                .json()
                .get("id")
                .asText();
        String unfit = runs.submit(PLAN, DATA.replaceAll("(?m)^(SIM-([0-9]+),.*,).*$", "$1$2"));
        String endless = runs.submit(PLAN.replace("20", "1000000, \"thin\": 100"), DATA);
        api.check("post", "/v1/runs/{id}/cancel", 200, ingest.post("/v1/runs/" + endless + "/cancel"));
        runs.awaitEnd(id);
        assertThat(runs.awaitEnd(unfit).has("failure")).isTrue();

        for (String path : api.paths("get")) {
            String url = path.replace("{id}", id);
            api.check("get", path, 200, routed(url).get(url));
            api.check("get", path, 401, routed(url).as(null).get(url));
            if (path.contains("{id}")) {
                api.check(
                        "get",
                        path,
                        404,
                        routed(url).get(path.replace("{id}", UUID.randomUUID().toString())));
            }
        }
        api.check("get", "/v1/runs", 200, ingest.get("/v1/runs?limit=1"));
        api.check("get", "/v1/runs", 400, ingest.get("/v1/runs?limit=501"));
        api.check("post", "/v1/runs", 422, runs.post(PLAN, DATA + "SIM-901,Active,20,F,Week 2,1,secret\n"));
        api.check("post", "/v1/runs", 403, ingest.upload("/v1/runs?group=others", Map.of("plan", PLAN, "data", DATA)));
        api.check("post", "/v1/runs/{id}/cancel", 409, ingest.post("/v1/runs/" + id + "/cancel"));
        api.check("delete", "/v1/runs/{id}", 204, ingest.delete("/v1/runs/" + id));
        api.check("delete", "/v1/runs/{id}", 404, ingest.delete("/v1/runs/" + id));

        assertThat(api.seenToSucceed()).isEqualTo(OpenApi.routesInTheCode());
        assertThat(routed("/q/openapi").get("/q/openapi").status()).isEqualTo(200);
        SERVICES.values()
                .forEach(service -> api.checkServed(
                        service.http().get("/q/openapi?format=json").json()));
    }

    @Test
    void eventsAreAsAsyncApiSays() throws Exception {
        kafka.send("submissions", "good", Map.of("ce_source", "/edc", "ce_id", "1"), Runs.submission(PLAN, DATA));
        kafka.send(
                "submissions",
                "refused",
                Map.of(),
                Runs.submission(PLAN, DATA + "SIM-901,Active,20,F,Week 2,1,secret\n"));
        kafka.send("status", "garbage", Map.of(), "secret");
        kafka.await("status-dlq", letter -> true);
        var api = new AsyncApi();

        assertThat(report("good").json().has("results")).isTrue();
        assertThat(report("refused").json().has("problem")).isTrue();
        for (String topic : api.channels()) {
            kafka.read(topic, event -> !(topic.equals("status") && event.key().equals("garbage")))
                    .forEach(event -> api.check(topic, event));
        }
        assertThat(api.messagesUnseen()).isEmpty();
    }

    @Test
    void aReportTooLargeForARecordPointsToItsResults() throws Exception {
        // The results repeat a covariate's name ten times.
        String name = "x".repeat(950_000);
        String plan = PLAN.replace("\"scenarios\"", "\"model\": {\"covariates\": [\"" + name + "\"]}, \"scenarios\"");

        kafka.send(
                "submissions",
                "large",
                Map.of("ce_group", "readers"),
                Runs.submission(plan, DATA.replace("BASE", name)));

        Kafka.Event report = report("large");
        new AsyncApi().check("reports", report);
        assertThat(report.json().path("resultsUrl").asText())
                .as(report.text())
                .startsWith("https://" + MANIFESTS.ingress().getHost() + "/");
        String path = URI.create(report.json().get("resultsUrl").asText()).getPath();
        Http.Answer results = routed(path).get(path);
        assertThat(results.body().length()).isGreaterThan(8 << 20);
        assertThat(results.json().at("/fit/imputations").asInt()).isEqualTo(20);
    }

    @Test
    void oneTraceFollowsARunFromItsSubmissionToItsReport() throws Exception {
        String byHttp = "a1".repeat(16);
        String byKafka = "b2".repeat(16);
        String header = "00-%s-00f067aa0ba902b7-01";

        String id = runs.submit(PLAN, DATA, "traceparent", header.formatted(byHttp));
        kafka.send(
                "submissions", "traced", Map.of("traceparent", header.formatted(byKafka)), Runs.submission(PLAN, DATA));
        String untraced = runs.submit(PLAN, DATA, "traceparent", "secret");

        assertTraced(report(id), byHttp);
        assertTraced(report("traced"), byKafka);
        assertTraced(
                report(untraced), report(untraced).headers().get("traceparent").split("-", -1)[1]);
    }

    private static void assertTraced(Kafka.Event report, String trace) {
        String run = report.run();
        for (String topic : List.of("model-requests", "draws", "imputations", "status", "reports")) {
            assertThat(kafka.read(topic, event -> run.equals(event.run())))
                    .isNotEmpty()
                    .allSatisfy(event ->
                            assertThat(event.headers().get("traceparent")).contains(trace));
        }
        for (String service : List.of("ingest", "sampler", "imputation", "reporting")) {
            Project.await("a span of " + service).until(() -> traces.has(trace, service + "-service", run));
        }
        Project.await("the run's log lines")
                .untilAsserted(() -> assertThat(logAbout(run))
                        .hasSize(2)
                        .allSatisfy(line -> assertThat(List.of(
                                        line.at("/mdc/run").asText(),
                                        line.at("/mdc/trace").asText()))
                                .containsExactly(run, trace)));
    }

    private static List<JsonNode> logAbout(String run) {
        return SERVICES.get("lacuna-ingest")
                .log()
                .lines()
                .filter(line -> line.contains("Run " + run) && line.endsWith("}"))
                .map(Http::parse)
                .toList();
    }

    private static Kafka.Event report(String key) {
        return kafka.await("reports", report -> key.equals(report.key()));
    }

    /** A signed-in client of the service that the ingress gives this path to. */
    private static Http routed(String path) {
        assertThat(MANIFESTS.route(path)).as(path).isPresent();
        return SERVICES.get(MANIFESTS.route(path).orElseThrow()).http().as(provider.token("user", "readers"));
    }

    private static Map<String, String> topicsByGroup() throws Exception {
        var names = Project.get(admin.listGroups().all()).stream()
                .map(GroupListing::groupId)
                .toList();
        var topics = new HashMap<String, String>();
        Project.get(admin.describeConsumerGroups(names).all())
                .forEach((name, group) -> group.members().stream()
                        .flatMap(member -> member.assignment().topicPartitions().stream())
                        .forEach(partition -> topics.put(name, partition.topic())));
        return topics;
    }

    /** Makes the Kafka user, and its secrets in the form that Strimzi gives them. */
    private static Map<String, String> secrets(SaslSsl security) throws Exception {
        String user = MANIFESTS.only(KafkaUser.class).metadata().getName();
        var credential = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
        Project.get(
                admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(user, credential, PASSWORD)))
                        .all());
        Project.await("the Kafka user")
                .until(() -> Project.get(admin.describeUserScramCredentials().users())
                        .contains(user));
        var keys = KeyStore.getInstance(
                security.keystore().toFile(), security.keystorePassword().toCharArray());
        byte[] certificate = keys.getCertificate(keys.aliases().nextElement()).getEncoded();
        return Map.of(
                "<" + user + " sasl.jaas.config>",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
                        .formatted(user, PASSWORD),
                "<lacuna-cluster-ca-cert ca.crt>",
                "-----BEGIN CERTIFICATE-----\n"
                        + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(certificate)
                        + "\n-----END CERTIFICATE-----\n");
    }
}
