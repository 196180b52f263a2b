package dev.lacuna.standalone.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.platform.access.Loopback;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The services' HTTP routes. Bad input and a failed fit throw what they would throw in a local run. */
public final class ServiceClient {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration UPLOAD_TIMEOUT = Duration.ofMinutes(30);
    private static final Duration READ_TIMEOUT = Duration.ofSeconds(30);
    /** A run outlives a restart of the services, so its client waits this long for them to come back. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private static final long FIRST_PAUSE_MILLIS = 20;
    private static final long LONGEST_PAUSE_MILLIS = 1000;

    // Any field can be absent, since the address may be that of some other server.
    private record Run(
            @Nullable String id,
            @Nullable String state,
            @Nullable Progress progress,
            @Nullable Cause failure) {}

    private record Progress(int done, int total) {}

    private record Cause(String kind, String message) {}

    private record Problem(
            @Nullable String detail, @Nullable List<Fault> faults) {}

    private final URI server;
    private final @Nullable String token;
    private final ObjectMapper json = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();

    /**
     * @param server ends with a slash
     * @throws IOException if the token is malformed, or would cross a network in the clear
     */
    public ServiceClient(URI server, @Nullable String token) throws IOException {
        if (token != null && !token.matches("[\\w.~+/-]+=*")) {
            throw new IOException("The token has characters that no bearer token has. Give it without \"Bearer\".");
        }
        if (token != null && server.getScheme().equals("http") && !Loopback.isNamedBy(server.getHost())) {
            throw new IOException("A token is not sent to " + server + " over plain http. Use https.");
        }
        this.server = server;
        this.token = token;
    }

    /** Uploads the files and returns the new run's id. It waits for as long as the queue is full. */
    public String submit(
            Path plan,
            Path data,
            @Nullable Path events,
            @Nullable Path subjects,
            @Nullable String group,
            Runnable onFullQueue)
            throws IOException, InterruptedException {
        Multipart form = new Multipart().file("plan", plan).file("data", data);
        if (events != null) {
            form.file("events", events);
        }
        if (subjects != null) {
            form.file("subjects", subjects);
        }
        return submit(form, group, onFullQueue);
    }

    String submit(Multipart form, @Nullable String group, Runnable onFullQueue)
            throws IOException, InterruptedException {
        String query = group == null ? "" : "?group=" + URLEncoder.encode(group, UTF_8);
        HttpRequest.Builder upload = HttpRequest.newBuilder(server.resolve("v1/runs" + query))
                .timeout(UPLOAD_TIMEOUT)
                .header("Content-Type", form.contentType())
                .header("Idempotency-Key", UUID.randomUUID().toString())
                .POST(form.body());
        HttpResponse<byte[]> response = send(upload, BodyHandlers.ofByteArray());
        if (response.statusCode() == 429) {
            onFullQueue.run();
        }
        while (response.statusCode() == 429) {
            Thread.sleep(retryAfter(response).toMillis());
            response = send(upload, BodyHandlers.ofByteArray());
        }
        if (response.statusCode() == 413) {
            throw refusal("The files are larger than " + server + " accepts.");
        }
        return parse(body(response, 202), Run.class).map(Run::id).orElseThrow(this::notLacuna);
    }

    private static Duration retryAfter(HttpResponse<?> response) {
        return Duration.ofSeconds(response.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("[1-9][0-9]{0,3}"))
                .map(Long::parseLong)
                .orElse(1L));
    }

    /** Returns when the run has succeeded, and throws if it ends in any other way. */
    public void await(String id, LocalRun.Progress listener) throws IOException, InterruptedException {
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(LONGEST_PAUSE_MILLIS, pause + pause / 4)) {
            Run run = parse(get("v1/runs/" + id), Run.class).orElseThrow(this::notLacuna);
            switch (String.valueOf(run.state())) {
                case "succeeded" -> {
                    return;
                }
                case "queued", "running" -> {
                    Progress progress = run.progress();
                    if (progress != null) {
                        listener.update(progress.done(), progress.total());
                    }
                }
                case "failed" -> throwCause(id, run.failure());
                case "cancelled" -> throw new IOException("Run " + id + " was cancelled.");
                default -> throw notLacuna();
            }
            Thread.sleep(pause);
        }
    }

    public byte[] report(String id, String name) throws IOException, InterruptedException {
        return get("v1/reports/" + id + "/" + name);
    }

    /** Erases a run. One that is already gone is no failure, since this may be a second try. */
    void delete(String id) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = patiently(request("v1/runs/" + id).DELETE(), BodyHandlers.ofByteArray());
        if (response.statusCode() != 404) {
            body(response, 204);
        }
    }

    /** Streams a report into a file that exists. Only the body of a refusal is held in memory. */
    public void download(String id, String name, Path file) throws IOException, InterruptedException {
        BodyHandler<byte[]> toFile = answer -> answer.statusCode() == 200
                ? BodySubscribers.mapping(BodySubscribers.ofFile(file, WRITE, TRUNCATE_EXISTING), path -> new byte[0])
                : BodySubscribers.ofByteArray();
        body(patiently(request("v1/reports/" + id + "/" + name), toFile), 200);
    }

    private void throwCause(String id, @Nullable Cause cause) throws IOException {
        if (cause == null) {
            throw notLacuna();
        }
        switch (cause.kind()) {
            case "input" -> throw refusal(cause.message());
            case "fit" -> throw new FitException(cause.message());
            default -> throw new IOException("Run " + id + " failed in the services. " + cause.message());
        }
    }

    private byte[] get(String path) throws IOException, InterruptedException {
        return body(patiently(request(path), BodyHandlers.ofByteArray()), 200);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.resolve(path)).timeout(READ_TIMEOUT);
    }

    private HttpResponse<byte[]> patiently(HttpRequest.Builder request, BodyHandler<byte[]> handler)
            throws IOException, InterruptedException {
        long giveUpAt = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            boolean last = System.nanoTime() - giveUpAt >= 0;
            Optional<HttpResponse<byte[]>> response = Optional.empty();
            try {
                response = Optional.of(send(request, handler));
            } catch (IOException e) {
                if (last) {
                    throw e;
                }
            }
            if (response.isPresent() && (last || response.get().statusCode() < 500)) {
                return response.get();
            }
            Thread.sleep(LONGEST_PAUSE_MILLIS);
        }
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request, BodyHandler<byte[]> handler)
            throws IOException, InterruptedException {
        if (token != null) {
            request.setHeader("Authorization", "Bearer " + token);
        }
        try {
            return http.send(request.build(), handler);
        } catch (ConnectException e) {
            var unreachable = new IOException("Cannot connect to " + server + ". Is 'lacuna serve' running there?");
            unreachable.addSuppressed(e);
            throw unreachable;
        } catch (IOException e) {
            throw new IOException("No answer from " + server, e);
        }
    }

    private byte[] body(HttpResponse<byte[]> response, int expectedStatus) throws IOException {
        if (response.statusCode() == expectedStatus) {
            return response.body();
        }
        Optional<Problem> problem = parse(response.body(), Problem.class);
        List<Fault> faults = problem.map(Problem::faults).orElse(List.of());
        if (!faults.isEmpty()) {
            throw new RefusedException(faults);
        }
        throw new IOException(response.uri() + " answered with status " + response.statusCode() + ". "
                + problem.map(Problem::detail).orElse("")
                + (response.statusCode() == 401 ? " Give a valid one in LACUNA_TOKEN or --token." : ""));
    }

    private <T> Optional<T> parse(byte[] body, Class<T> type) {
        try {
            return Optional.ofNullable(json.readValue(body, type));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private IOException notLacuna() {
        return new IOException(server + " did not answer as Lacuna's services do.");
    }

    private static RefusedException refusal(String message) {
        return new RefusedException(List.of(Fault.of(message)));
    }
}
