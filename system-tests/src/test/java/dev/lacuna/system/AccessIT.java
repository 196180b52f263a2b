package dev.lacuna.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.lacuna.broker.SaslSsl;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The four services on a broker that speaks SASL_SSL only. All but the imputation service have authentication. */
class AccessIT {
    private static final String DATA = Project.read(Project.ROOT.resolve("examples/trial.csv"));
    private static final String PLAN = """
            {"version": 1, "inference": {"imputations": 20},
             "data": {"file": "trial.csv", "subject": "USUBJID", "visit": "AVISIT", "arm": "TRTP",
                      "reference": "Placebo", "outcome": "CHG"}}""";
    private static final List<String> FILES =
            List.of("results.json", "results.csv", "ard.csv", "report.html", "imputed.csv");
    private static final String KAFKA_PASSWORD = UUID.randomUUID().toString();

    @TempDir
    static Path dir;

    private static IdentityProvider provider;
    private static SaslSsl security;
    private static Deployment deployment;
    private static Service ingest;
    private static Service reporting;
    private static Service unauthenticated;
    private static Http.Answer whileTheProviderWasAway;

    @BeforeAll
    static void deploy() throws Exception {
        provider = new IdentityProvider();
        provider.away = true;
        security = new SaslSsl(Project.keystore(dir), "changeit", "lacuna", KAFKA_PASSWORD);
        deployment = new Deployment(dir, security);
        var settings = new HashMap<>(provider.settings());
        settings.put("LACUNA_AUTH_AUDITOR_GROUP", "auditors");
        settings.put("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + Files.createDirectory(dir.resolve("tmp")));
        ingest = deployment.add("ingest", settings);
        reporting = deployment.add("reporting", settings);
        deployment.add("sampler", settings);
        unauthenticated = deployment.add("imputation", Map.of("LACUNA_AUTH_ALLOWED_HOSTS", "lacuna.example"));
        deployment.services().forEach(Service::awaitReady);
        whileTheProviderWasAway = as("early").ingest().get("/v1/runs");
        provider.away = false;
    }

    @AfterAll
    static void noLogQuotesATokenOrAPassword() throws IOException {
        try (var unused = provider;
                var stopped = deployment) {
            assertThat(stopped.services().stream().map(Service::log).collect(joining()))
                    .doesNotContain("eyJ", KAFKA_PASSWORD);
        }
    }

    @Test
    void everyRouteNeedsATokenAndProbesDoNot() {
        var nobody = new Runs(ingest.http(), reporting.http());
        List<Http.Answer> answers = everyRouteOf(UUID.randomUUID().toString(), nobody);
        answers.add(nobody.ingest().get("/v1/runs"));
        answers.add(nobody.post(PLAN, DATA.repeat(200)));

        assertThat(answers).allSatisfy(answer -> {
            assertThat(answer.status()).isEqualTo(401);
            assertThat(answer.header("WWW-Authenticate")).isEqualTo("Bearer realm=\"lacuna\"");
            assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        });
        for (Service service : deployment.services()) {
            assertThat(service.http().get("/q/health").status()).isEqualTo(200);
            assertThat(service.http().get("/q/metrics").status()).isEqualTo(200);
        }
    }

    @Test
    void aTokenNeedsItsIssuerAudienceExpirySubjectAndSignature() {
        String path = "/v1/runs";
        assertThat(ingest.http()
                        .as(provider.tokenWith("groups", null))
                        .get(path)
                        .status())
                .isEqualTo(200);
        Map.of(
                        "issuer", provider.tokenWith("iss", provider.issuer() + "-other"),
                        "audience", provider.tokenWith("aud", "another-application"),
                        "no audience", provider.tokenWith("aud", null),
                        "expired", provider.tokenWith("exp", Instant.now().getEpochSecond() - 300),
                        "no expiry", provider.tokenWith("exp", null),
                        "no subject", provider.tokenWith("sub", null),
                        "key", provider.tokenOfAnotherKey(),
                        "unsigned", provider.unsignedToken(),
                        "opaque", "not-a-jwt")
                .forEach((flaw, token) -> {
                    Http.Answer answer = ingest.http().as(token).get(path);
                    assertThat(answer.status()).as(flaw).isEqualTo(401);
                    assertThat(answer.header("WWW-Authenticate")).as(flaw).contains("error=\"invalid_token\"");
                });
    }

    @Test
    void anAbsentProviderIsAnOutageAndLetsNobodyIn() {
        assertThat(whileTheProviderWasAway.status()).isEqualTo(503);
        assertThat(whileTheProviderWasAway.header("Retry-After")).isNotEmpty();
    }

    @Test
    void someoneElsesRunIsLikeOneThatDoesNotExist() {
        Runs owner = as("owner", "team");
        Runs colleague = as("colleague", "team");
        String id = owner.submit(PLAN, DATA, "Idempotency-Key", "study");
        FILES.forEach(file -> owner.awaitFile(id, file));

        List<Http.Answer> answers = everyRouteOf(id, colleague);

        assertThat(answers).extracting(Http.Answer::status).containsOnly(404);
        assertThat(answers.stream().map(Http.Answer::body).toList())
                .isEqualTo(everyRouteOf(UUID.randomUUID().toString(), colleague).stream()
                        .map(Http.Answer::body)
                        .toList());
        assertThat(listed(colleague)).doesNotContain(id);
        assertThat(listed(owner)).contains(id);
        assertThat(owner.submit(PLAN, DATA, "Idempotency-Key", "study")).isEqualTo(id);
        assertThat(colleague.submit(PLAN, DATA, "Idempotency-Key", "study")).isNotEqualTo(id);
    }

    @Test
    void aGroupSharesARunAndItsAuditTrailOutlivesIt() {
        Runs author = as("author", "oncology");
        Runs member = as("member", "other", "oncology");
        Runs outsider = as("outsider", "other");
        Map<String, String> parts = Map.of("plan", PLAN.replace("20}", "1000000, \"thin\": 100}"), "data", DATA);
        assertThat(outsider.ingest().upload("/v1/runs?group=oncology", parts).status())
                .isEqualTo(403);
        String id = author.ingest()
                .upload("/v1/runs?group=oncology", parts)
                .json()
                .get("id")
                .asText();

        assertThat(listed(member)).containsExactly(id);
        assertThat(listed(outsider)).isEmpty();
        assertThat(everyRouteOf(id, outsider)).extracting(Http.Answer::status).containsOnly(404);
        assertThat(member.hasEnded(id)).isFalse();
        assertThat(member.ingest().post("/v1/runs/" + id + "/cancel").status()).isEqualTo(200);
        assertThat(author.ingest().delete("/v1/runs/" + id).status()).isEqualTo(204);

        Runs auditor = as("auditor", "auditors");
        assertThat(trail(auditor, id))
                .containsExactly(
                        "submitted http author oncology",
                        "read http member state",
                        "cancelled http member",
                        "deleted http author");
        assertThat(outsider.ingest().get("/v1/runs/" + id + "/audit").status()).isEqualTo(404);
    }

    @Test
    void aKafkaSubmissionBelongsToTheGroupThatItNames() throws Exception {
        Runs member = as("reader", "registry");
        Map<String, String> headers = Map.of("ce_id", "1", "ce_source", "/edc", "ce_group", "registry");
        deployment.kafka().send("submissions", "shared", headers, Runs.submission(PLAN, DATA));
        deployment.kafka().send("submissions", "unshared", Map.of("ce_id", "2", "ce_source", "reader"), "{}");
        deployment.kafka().send("submissions", "unnamed", Map.of("ce_group", ""), Runs.submission(PLAN, DATA));

        String id = report("shared").get("id").asText();
        assertThat(report("unshared").get("state").asText()).isEqualTo("failed");
        assertThat(report("unnamed").toString()).contains("ce_group");
        assertThat(listed(member)).containsExactly(id);
        assertThat(Http.parse(member.file(id, "results.json").body()))
                .isEqualTo(report("shared").get("results"));
        assertThat(member.file(id, "imputed.csv").status()).isEqualTo(200);
        assertThat(as("auditor", "auditors").file(id, "results.json").status()).isEqualTo(404);
        assertThat(trail(member, id))
                .containsExactly(
                        "submitted kafka /edc registry",
                        "read http reader results.json",
                        "read http reader imputed.csv");
    }

    @Test
    void wrongKafkaCredentialsDoNotGetIn() throws IOException {
        var wrong = new SaslSsl(security.keystore(), security.keystorePassword(), security.user(), "wrong");
        Service refused = deployment.add("sampler", Deployment.environment(wrong.clientSettings()));
        try (Kafka client = deployment.connect(wrong.clientSettings())) {
            assertThatThrownBy(() -> client.send("submissions", "refused", Map.of(), Runs.submission(PLAN, DATA)))
                    .hasRootCauseInstanceOf(SaslAuthenticationException.class);
            assertThat(refused.awaitExit()).isNotZero();
            assertThat(refused.log()).contains("Invalid username or password");
        } finally {
            deployment.remove(refused);
        }
    }

    @Test
    void withoutAuthenticationAServiceWillNotListenBeyondLoopback() throws IOException {
        // An address for documentation, which no machine has.
        Service refused = deployment.add("sampler", Map.of("QUARKUS_HTTP_HOST", "192.0.2.1"));
        try {
            assertThat(refused.awaitExit()).isNotZero();
            assertThat(refused.log()).contains("lacuna.auth.open=true");
        } finally {
            deployment.remove(refused);
        }
    }

    @Test
    void withoutAuthenticationForeignHostsAndOriginsAreRefused() throws IOException {
        assertThat(status(unauthenticated, "Host: localhost:1", "Origin: http://localhost:1"))
                .isEqualTo(200);
        assertThat(status(unauthenticated, "Host: lacuna.example", "Origin: https://lacuna.example"))
                .isEqualTo(200);
        assertThat(status(unauthenticated, "Host: other.example")).isEqualTo(403);
        assertThat(status(unauthenticated, "Host: localhost:1", "Origin: https://other.example"))
                .isEqualTo(403);
        assertThat(status(ingest, "Host: other.example")).isEqualTo(200);
    }

    @Test
    void aPlanMakesNoServiceReadAFileOrAUrl() throws Exception {
        // Read as the data, the subjects or the events, this would change the outcome.
        Path file = Files.writeString(dir.resolve("private.csv"), "USUBJID,AVISIT\nPRIVATE,Week 4\n");
        var requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/private.csv";
        String events = "USUBJID,AVISIT\nSIM-002,Week 4\n";
        String subjects = DATA.lines()
                .map(row -> row.substring(0, row.indexOf(',')))
                .distinct()
                .collect(joining("\n"));
        Runs runs = as("planner");
        try {
            for (String place : List.of(file.toString(), file.toUri().toString(), url)) {
                String plan = PLAN.replace(
                        "\"file\": \"trial.csv\"",
                        "\"file\": \"%s\", \"events\": {\"file\": \"%1$s\"}, \"subjects\": {\"file\": \"%1$s\"}"
                                .formatted(place));
                Http.Answer alone = runs.post(plan, DATA);
                Http.Answer whole = runs.ingest()
                        .upload("/v1/runs", Map.of("plan", plan, "data", DATA, "events", events, "subjects", subjects));
                deployment.kafka().send("submissions", place, Map.of(), Runs.submission(plan, DATA));

                assertThat(alone.status()).isEqualTo(422);
                assertThat(List.of(alone.body(), report(place).toString()))
                        .allSatisfy(refusal ->
                                assertThat(refusal).contains("no file of").doesNotContain("PRIVATE"));
                assertThat(whole.status()).as(whole.body()).isEqualTo(202);
                assertThat(runs.awaitFile(whole.json().get("id").asText(), "imputed.csv"))
                        .contains("SIM-200")
                        .doesNotContain("PRIVATE");
            }
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }

    @Test
    void uploadsPassThroughAPrivateDirectory() throws IOException {
        as("uploader").submit(PLAN, DATA);

        try (var entries = Files.list(dir.resolve("tmp"))) {
            List<Path> uploads = entries.filter(
                            entry -> entry.getFileName().toString().contains("uploads"))
                    .toList();
            assertThat(uploads).hasSize(1);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(uploads.get(0))))
                    .isEqualTo("rwx------");
        }
    }

    @Test
    void thePageMayConnectToItsProviderAndNowhereElse() {
        String origin = URI.create(provider.issuer()).resolve("/").toString().replaceFirst("/$", "");

        assertThat(ingest.http().get("/").header("Content-Security-Policy"))
                .startsWith("default-src 'none'; script-src 'self'; connect-src 'self' " + origin + ";");
        assertThat(ingest.http().get("/page/login.json").json().get("issuer").asText())
                .isEqualTo(provider.issuer());
    }

    private static Runs as(String subject, String... groups) {
        String token = provider.token(subject, groups);
        return new Runs(ingest.http().as(token), reporting.http().as(token));
    }

    private static List<Http.Answer> everyRouteOf(String id, Runs caller) {
        String run = "/v1/runs/" + id;
        Http http = caller.ingest();
        var answers = new ArrayList<Http.Answer>();
        FILES.forEach(file -> answers.add(caller.file(id, file)));
        answers.addAll(List.of(http.get(run), http.get(run + "/audit"), http.post(run + "/cancel"), http.delete(run)));
        return answers;
    }

    private static List<String> listed(Runs caller) {
        return caller.ingest().get("/v1/runs").json().get("runs").findValuesAsText("id");
    }

    /** Each entry's values but its time, which must be of the last hour. */
    private static List<String> trail(Runs caller, String id) {
        var entries = new ArrayList<String>();
        for (JsonNode entry :
                caller.ingest().get("/v1/runs/" + id + "/audit").json().get("entries")) {
            assertThat(Instant.parse(entry.get("time").asText()))
                    .isBetween(Instant.now().minusSeconds(3600), Instant.now());
            entries.add(entry.valueStream().skip(1).map(JsonNode::asText).collect(joining(" ")));
        }
        return entries;
    }

    private static JsonNode report(String key) {
        return deployment
                .kafka()
                .await("reports", event -> key.equals(event.key()))
                .json();
    }

    /** Java's own client will not send a Host of one's choosing. */
    private static int status(Service service, String... headers) throws IOException {
        try (var socket = new Socket(
                InetAddress.getLoopbackAddress(),
                URI.create(service.http().url("/")).getPort())) {
            socket.setSoTimeout((int) Project.PATIENCE.toMillis());
            socket.getOutputStream()
                    .write(("GET /q/health/live HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                            .getBytes(UTF_8));
            String line = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
            return Integer.parseInt(line.split(" ", 3)[1]);
        }
    }
}
