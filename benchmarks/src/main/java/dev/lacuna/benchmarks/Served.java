package dev.lacuna.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times runs through a warm {@code lacuna serve}. */
final class Served {
    private static final int WARM_UP_RUNS = 400;
    private static final int TIMED_RUNS = 41;
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");
    private static final Pattern ID = Pattern.compile("\"id\"\\s*:\\s*\"([^\"]+)\"");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String address;

    private Served(String address) {
        this.address = address;
    }

    /** The median wall time from the upload to the results. */
    static double seconds(Bench bench, Bench.Workload workload) {
        try {
            String directory = Files.createTempDirectory(bench.work(), "serve").toString();
            String lacuna = bench.root().resolve("lacuna").toString();
            Process server = new ProcessBuilder(lacuna, "serve", "--port", "0", "--kafka-port", "0", "--dir", directory)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                return new Served(address(server.inputReader())).time(workload);
            } finally {
                server.destroy();
                server.waitFor();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static String address(BufferedReader output) throws IOException {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Matcher matcher = ADDRESS.matcher(line);
            if (matcher.find()) {
                return matcher.group();
            }
        }
        throw new IllegalStateException("serve did not start");
    }

    private double time(Bench.Workload workload) throws IOException, InterruptedException {
        String body = part("plan", "plan.yaml", workload.plan())
                + part("data", "trial.csv", Files.readString(workload.file())) + "--part--\r\n";
        HttpRequest upload = HttpRequest.newBuilder(URI.create(address + "/v1/runs"))
                .header("Content-Type", "multipart/form-data; boundary=part")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        var seconds = new double[TIMED_RUNS];
        for (int run = 0; run < WARM_UP_RUNS + TIMED_RUNS; run++) {
            long start = System.nanoTime();
            Matcher id = ID.matcher(
                    client.send(upload, HttpResponse.BodyHandlers.ofString()).body());
            if (!id.find()) {
                throw new IllegalStateException("The run was refused");
            }
            awaitResults(id.group(1));
            seconds[run % TIMED_RUNS] = (System.nanoTime() - start) * 1e-9;
        }
        Arrays.sort(seconds);
        return seconds[TIMED_RUNS / 2];
    }

    private static String part(String name, String file, String content) {
        return "--part\r\nContent-Disposition: form-data; name=\"" + name + "\"; filename=\"" + file + "\"\r\n\r\n"
                + content + "\r\n";
    }

    private void awaitResults(String id) throws IOException, InterruptedException {
        HttpRequest results = HttpRequest.newBuilder(URI.create(address + "/v1/reports/" + id + "/results.json"))
                .build();
        for (int poll = 0;
                client.send(results, HttpResponse.BodyHandlers.discarding()).statusCode() != 200;
                poll++) {
            if (poll == 10_000) {
                throw new IllegalStateException("The run did not succeed");
            }
            Thread.sleep(4);
        }
    }
}
