package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/** Clients that keep the queue full whatever fails, and remember each run that was accepted. */
final class Traffic implements AutoCloseable {
    private static final int CLIENTS = 4;
    private static final int RETRY_MILLIS = 400;

    private final Runs runs;
    private final Kafka kafka;
    private final List<Sample> samples;
    private final Map<String, Sample> byId = new ConcurrentHashMap<>();
    private final Map<String, Sample> byRecordKey = new ConcurrentHashMap<>();
    private final AtomicInteger submissions = new AtomicInteger();
    private final AtomicInteger turnedAway = new AtomicInteger();
    private final ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    private final List<Future<Void>> clients = new ArrayList<>();
    private volatile boolean stopping;

    /** @param kafka takes every fifth submission, unless it is null */
    Traffic(Runs runs, Kafka kafka, List<Sample> samples) {
        this.runs = runs;
        this.kafka = kafka;
        this.samples = samples;
        for (int client = 0; client < CLIENTS; client++) {
            clients.add(threads.submit(this::submitUntilStopped));
        }
    }

    /** Waits until runs are ending, as a full queue's taking more shows, and the queue is full again. */
    void awaitFullAndMoving() {
        awaitFull();
        int accepted = byId.size();
        Project.await("room in the queue").failFast(this::aClientFailed).until(() -> byId.size() > accepted + CLIENTS);
        awaitFull();
    }

    private void awaitFull() {
        int before = turnedAway.get();
        Project.await("a full queue").failFast(this::aClientFailed).until(() -> turnedAway.get() > before);
    }

    /** Stops submitting. Each submission must then be one run, with the bytes of lacuna run. Gives their number. */
    int verify() throws Exception {
        stopping = true;
        for (Future<Void> client : clients) {
            Project.get(client);
        }
        byRecordKey.forEach((key, sample) -> byId.put(
                kafka.await("reports", report -> key.equals(report.key())).run(), sample));
        byId.forEach((id, sample) ->
                assertThat(runs.awaitFile(id, "results.json")).as("run " + id).isEqualTo(sample.results()));
        assertThat(byId).hasSize(submissions.get());
        assertThat(listed()).containsExactlyInAnyOrderElementsOf(byId.keySet());
        if (kafka != null) {
            for (String id : byId.keySet()) {
                assertThat(kafka.await("reports", report -> id.equals(report.run()))
                                .json()
                                .get("results"))
                        .isEqualTo(Http.parse(byId.get(id).results()));
            }
        }
        return byId.size();
    }

    private List<String> listed() {
        var ids = new ArrayList<String>();
        for (String cursor = ""; cursor != null; ) {
            var page = runs.ingest().get("/v1/runs" + cursor).json();
            page.get("runs").forEach(run -> ids.add(run.get("id").asText()));
            cursor = page.hasNonNull("next") ? "?cursor=" + page.get("next").asText() : null;
        }
        return ids;
    }

    private boolean aClientFailed() throws Exception {
        for (Future<Void> client : clients) {
            if (client.isDone()) {
                client.get();
            }
        }
        return false;
    }

    private Void submitUntilStopped() throws Exception {
        while (!stopping) {
            int number = submissions.getAndIncrement();
            String key = "submission-" + number;
            Sample sample = samples.get(number % samples.size());
            if (kafka != null && number % 5 == 0) {
                kafka.send("submissions", key, Map.of(), Runs.submission(sample.plan(), Sample.DATA));
                byRecordKey.put(key, sample);
            } else {
                while (!post(key, sample)) {
                    Thread.sleep(RETRY_MILLIS);
                }
            }
        }
        return null;
    }

    /** An answer that is lost may have been 202, so the same key is sent again. */
    private boolean post(String key, Sample sample) {
        Http.Answer answer;
        try {
            answer = runs.post(sample.plan(), Sample.DATA, "Idempotency-Key", key);
        } catch (UncheckedIOException e) {
            return false;
        }
        assertThat(answer.status()).as(answer.body()).isIn(202, 429, 503);
        if (answer.status() == 202) {
            byId.put(answer.json().get("id").asText(), sample);
            return true;
        }
        if (answer.status() == 429) {
            assertThat(answer.header("Retry-After")).matches("[0-9]+");
            turnedAway.incrementAndGet();
        }
        return false;
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
