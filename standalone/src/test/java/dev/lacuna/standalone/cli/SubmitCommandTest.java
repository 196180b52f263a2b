package dev.lacuna.standalone.cli;

import static dev.lacuna.standalone.cli.Invocation.EXAMPLE_PLAN;
import static dev.lacuna.standalone.cli.Invocation.lacuna;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.lacuna.standalone.client.ServiceClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways a submission can fail, against a scripted server. {@link ServeIT} has the real services. */
class SubmitCommandTest {
    private record Answer(int status, String body) {}

    private static final Answer ACCEPTED = new Answer(202, "{\"id\": \"r1\"}");

    @TempDir
    Path out;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @Test
    void aSimulationStopsIfTheServicesRefuseWhatALocalRunAccepts() {
        server.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(413, -1);
            exchange.close();
        });

        Invocation simulate = Invocation.lacuna(
                "simulate",
                Invocation.PROJECT.resolve("examples/ordinal/design.yaml"),
                "--out",
                out,
                "--server",
                "http://127.0.0.1:" + server.getAddress().getPort());

        assertThat(simulate.status()).isEqualTo(1);
        assertThat(simulate.err()).contains("refuse a trial that is accepted here", "larger than");
        assertThat(out).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"input, 2", "fit, 3", "internal, 1"})
    void aFailedRunHasTheExitStatusOfItsCause(String kind, int status) {
        Invocation submit = submit(
                ACCEPTED,
                new Answer(200, "{\"state\": \"running\", \"progress\": {\"done\": 1, \"total\": 4}}"),
                new Answer(200, """
                        {"state": "failed", "failure": {"kind": "%s", "message": "The cause."}}""".formatted(kind)));

        assertThat(submit.status()).isEqualTo(status);
        assertThat(submit.err()).contains("r1", "The cause.");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void waitsForRoomInAFullQueue() {
        Invocation submit = submit(new Answer(429, ""), ACCEPTED, new Answer(200, "{\"state\": \"cancelled\"}"));
        assertThat(submit.err()).contains("The queue is full", "Submitted as run r1");
    }

    @Test
    void waitsOutAServerThatIsBrieflyDown() {
        Invocation submit = submit(ACCEPTED, new Answer(503, ""), new Answer(200, "{\"state\": \"cancelled\"}"));
        assertThat(submit.status()).isEqualTo(1);
        assertThat(submit.err()).contains("Run r1 was cancelled");
    }

    @Test
    void keepsEarlierResultsWhenOneFileCannotBeFetched() throws IOException {
        Files.writeString(out.resolve("results.json"), "earlier");
        Invocation submit = submit(
                ACCEPTED,
                new Answer(200, "{\"state\": \"succeeded\"}"),
                new Answer(200, "{}"),
                new Answer(404, "{\"detail\": \"No such run.\"}"));

        assertThat(submit.status()).isEqualTo(1);
        assertThat(submit.err()).contains("results.csv answered with status 404. No such run.");
        assertThat(out.toFile().list()).containsExactly("results.json");
        assertThat(out.resolve("results.json")).hasContent("earlier");
    }

    @ParameterizedTest
    @CsvSource({"413, 2, larger than", "404, 1, status 404", "202, 1, did not answer as Lacuna"})
    void explainsAnAnswerThatIsNotJson(int httpStatus, int status, String message) {
        Invocation submit = submit(new Answer(httpStatus, "<html></html>"));
        assertThat(submit.status()).isEqualTo(status);
        assertThat(submit.err()).contains(message);
    }

    @Test
    void fetchesTheCompletedDataAfreshIfTheirDownloadBreaksOff(@TempDir Path local) throws IOException {
        lacuna("run", EXAMPLE_PLAN, "--out", local);
        Files.writeString(local.resolve("imputed.csv"), "whole");
        var downloads = new AtomicInteger();
        server.createContext("/v1/reports/r1/", exchange -> {
            try (exchange) {
                String name = exchange.getRequestURI().getPath().substring("/v1/reports/r1/".length());
                boolean breaks = name.equals("imputed.csv") && downloads.getAndIncrement() == 0;
                byte[] body = breaks ? "the start of it".getBytes(UTF_8) : Files.readAllBytes(local.resolve(name));
                exchange.sendResponseHeaders(200, body.length + (breaks ? 1 : 0));
                exchange.getResponseBody().write(body);
                exchange.getResponseBody().flush();
            }
        });
        script(ACCEPTED, new Answer(200, "{\"state\": \"succeeded\"}"));

        Invocation submit = lacuna("submit", EXAMPLE_PLAN, "--server", address(), "--out", out, "--imputed", "csv");

        assertThat(submit.status()).as(submit.err()).isZero();
        assertThat(downloads).hasValue(2);
        assertThat(out.resolve("imputed.csv")).hasContent("whole");
        assertThat(out.resolve("ard.csv")).hasSameBinaryContentAs(local.resolve("ard.csv"));
    }

    @Test
    void sendsItsTokenWithEveryRequestAndSaysWhenItIsRefused() {
        script(ACCEPTED, new Answer(401, "{\"detail\": \"The token has expired.\"}"));

        Invocation submit = lacuna(
                "submit", EXAMPLE_PLAN, "--server", address(), "--out", out, "--token", "a.b.c", "--group", "r&d");

        assertThat(requests).containsExactly("/v1/runs?group=r%26d Bearer a.b.c", "/v1/runs/r1 Bearer a.b.c");
        assertThat(submit.status()).isEqualTo(1);
        assertThat(submit.err()).contains("has expired", "LACUNA_TOKEN").doesNotContain("a.b.c");
    }

    @Test
    void sendsNoTokenOverPlainHttpBeyondLoopback() {
        assertThatThrownBy(() -> new ServiceClient(URI.create("http://lacuna.example/"), "a.b.c"))
                .hasMessageContaining("Use https");
        assertThatCode(() -> new ServiceClient(URI.create("https://lacuna.example/"), "a.b.c"))
                .doesNotThrowAnyException();
    }

    @Test
    void namesAServerThatIsNotThere() {
        server.stop(0);
        Invocation submit = submit();
        assertThat(submit.status()).isEqualTo(1);
        assertThat(submit.err()).contains("Cannot connect to " + address());
    }

    private Invocation submit(Answer... answers) {
        script(answers);
        return lacuna("submit", EXAMPLE_PLAN, "--server", address(), "--out", out);
    }

    private void script(Answer... answers) {
        var script = List.of(answers).iterator();
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.getRequestBody().readAllBytes();
                requests.add(exchange.getRequestURI() + " "
                        + exchange.getRequestHeaders().getFirst("Authorization"));
                Answer answer = script.next();
                exchange.sendResponseHeaders(answer.status(), 0);
                exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
            }
        });
    }

    private String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }
}
