package dev.lacuna.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.IntSupplier;

/** A client of one service on loopback. */
final class Http {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    private final IntSupplier port;
    private final String token;

    record Answer(int status, HttpHeaders headers, String body) {
        JsonNode json() {
            return parse(body);
        }

        String header(String name) {
            return headers.firstValue(name).orElse("");
        }
    }

    Http(IntSupplier port) {
        this(port, null);
    }

    private Http(IntSupplier port, String token) {
        this.port = port;
        this.token = token;
    }

    /** The same service, called with a bearer token. */
    Http as(String bearer) {
        return new Http(port, bearer);
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new IllegalArgumentException("Not JSON: " + json, e);
        }
    }

    Answer get(String path) {
        return send(request(path));
    }

    Answer post(String path) {
        return send(request(path).POST(BodyPublishers.noBody()));
    }

    Answer delete(String path) {
        return send(request(path).DELETE());
    }

    /** Sends each part as a file named after it. The headers alternate between name and value. */
    Answer upload(String path, Map<String, String> parts, String... headers) {
        String boundary = UUID.randomUUID().toString();
        var body = new StringBuilder();
        parts.forEach((name, content) ->
                body.append("--%s\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%2$s.txt\"\r\n\r\n%s\r\n"
                        .formatted(boundary, name, content)));
        HttpRequest.Builder request = request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(BodyPublishers.ofString(body + "--" + boundary + "--\r\n"));
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    String url(String path) {
        return "http://127.0.0.1:" + port.getAsInt() + path;
    }

    private HttpRequest.Builder request(String path) {
        var request = HttpRequest.newBuilder(URI.create(url(path)));
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    private static Answer send(HttpRequest.Builder request) {
        try {
            var response = Project.get(CLIENT.sendAsync(request.build(), BodyHandlers.ofString()));
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (ExecutionException | TimeoutException e) {
            throw new UncheckedIOException(new IOException(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
