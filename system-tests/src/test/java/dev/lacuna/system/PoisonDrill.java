package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Puts an undecodable event, and a task too large for the sampler's heap, among healthy runs. */
record PoisonDrill(Cluster cluster, Runs runs, List<Sample> samples) {
    /** The fixed member id only spares each restart the wait for its predecessor's session to end. */
    private static final String SMALL_JVM = FaultDrill.QUICK_JVM
            + " -Xmx64m -XX:+ExitOnOutOfMemoryError -Dmp.messaging.connector.smallrye-kafka.group.instance.id=small";

    private static final String WIDE_PLAN = """
            version: 1
            data: {subject: ID, visit: WEEK, arm: ARM, reference: A, outcome: Y}
            model: {covariates: SITE}
            inference: {imputations: 2, chains: 1, burnIn: 1, thin: 1, iterations: 100}
            scenarios: [{strategy: MAR}]""";

    void run(int mostCrashes) throws Exception {
        // With no sampler, the runs queue up, and are then in work together.
        cluster.remove(cluster.service("sampler"));
        var healthy = new HashMap<String, Sample>();
        samples.forEach(sample -> healthy.put(runs.submit(sample.plan(), Sample.DATA), sample));
        String poison = runs.submit(WIDE_PLAN, wideTrial());
        cluster.kafka().send("model-requests", "garbage", Map.of(), "?");
        samples.forEach(sample -> healthy.put(runs.submit(sample.plan(), Sample.DATA), sample));
        Service sampler = cluster.add(
                "sampler",
                Map.of(Cluster.JVM_OPTIONS, SMALL_JVM, "LACUNA_RUNS_MAX_CRASHES", String.valueOf(mostCrashes)));

        var crashes = new AtomicInteger();
        while (!runs.hasEnded(poison)) {
            Project.await("a crash, or the run's end")
                    .until(() ->
                            (cluster.restartExited() > 0 && crashes.incrementAndGet() > 0) || runs.hasEnded(poison));
            assertThat(crashes).hasValueLessThanOrEqualTo(mostCrashes + 2);
        }

        JsonNode run = runs.get(poison);
        assertThat(run.at("/failure/message").asText()).as(run.toString()).contains("lacuna.runs.max-crashes");
        assertThat(sampler.log()).contains("OutOfMemoryError");
        healthy.forEach(
                (id, sample) -> assertThat(runs.awaitFile(id, "results.json")).isEqualTo(sample.results()));
        cluster.kafka().await("model-requests-dlq", letter -> "garbage".equals(letter.key()));
        cluster.kafka().await("model-requests-dlq", letter -> poison.equals(letter.run()));
        FaultDrill.say("A run too large for its sampler failed after " + crashes + " crashes. The " + healthy.size()
                + " beside it succeeded, and an undecodable event is in its dead-letter topic.");
    }

    /** 60 visits by 190 sites. The summaries of its 13,000 parameters, and the model, do not fit in the heap. */
    private static String wideTrial() {
        var random = new Random(1);
        var csv = new StringBuilder("ID,ARM,SITE,WEEK,Y\n");
        for (int subject = 0; subject < 380; subject++) {
            for (int week = 1; week <= 60; week++) {
                csv.append(String.format(
                        Locale.ROOT,
                        "S%d,%s,site%d,%d,%.2f\n",
                        subject,
                        subject % 2 == 0 ? "A" : "B",
                        subject / 2,
                        week,
                        random.nextGaussian()));
            }
        }
        return csv.toString();
    }
}
