package dev.lacuna.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.run.Study;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Times the four services on the example's plan, as separate processes in heaps of 512 MB. Use an idle machine. */
final class ServicesBenchmark {
    private static final String JVM = "-Xmx512m -XX:TieredStopAtLevel=4 -XX:+UseSerialGC";
    private static final int TIMED_RUNS = 21;

    private final Cluster cluster;
    private final Runs runs;
    private final int count;

    private ServicesBenchmark(Cluster cluster, int count) throws IOException {
        this.cluster = cluster;
        this.count = count;
        runs = cluster.startServices();
    }

    /** Takes an empty directory, and how many submissions to queue. */
    public static void main(String[] arguments) {
        Cluster.quietLibraries();
        Project.exitAfter(() -> {
            double engine = engineSeconds();
            try (var cluster = new Cluster(Path.of(arguments[0]), Map.of(Cluster.JVM_OPTIONS, JVM))) {
                var benchmark = new ServicesBenchmark(cluster, Integer.parseInt(arguments[1]));
                // Draining comes first, since it warms the services up.
                benchmark.drain();
                benchmark.latency(engine);
                benchmark.secondSampler();
            }
        });
    }

    private void drain() throws Exception {
        long start = System.nanoTime();
        for (int seed = 1; seed <= count; seed++) {
            cluster.kafka().send("submissions", "run-" + seed, Map.of(), Runs.submission(plan(seed), Sample.DATA));
        }
        awaitSucceeded(count / 10);
        List<Double> early = heaps();
        awaitSucceeded(count * 9 / 10);
        List<Double> late = heaps();
        awaitSucceeded(count);
        double seconds = secondsSince(start);
        System.out.printf(
                Locale.ROOT,
                "%n%d queued submissions drained in %.1f s: %.1f a second.%n",
                count,
                seconds,
                count / seconds);
        System.out.println(
                "\n| MB of heap after a full collection | a tenth done | nine tenths done |\n| --- | --- | --- |");
        for (int s = 0; s < early.size(); s++) {
            System.out.printf(
                    Locale.ROOT, "| %s | %.0f | %.0f |%n", Cluster.SERVICES.get(s), early.get(s), late.get(s));
        }

        // A queue's stages overlap, so the cost of a run is taken from further runs, between two idle moments.
        int more = count / 10;
        Usage before = Usage.of(cluster);
        for (int seed = count + 1; seed <= count + more; seed++) {
            cluster.kafka().send("submissions", "run-" + seed, Map.of(), Runs.submission(plan(seed), Sample.DATA));
        }
        awaitSucceeded(count + more);
        Usage.of(cluster).printPerRun(before, more);
    }

    private void latency(double engine) {
        double seconds = median(IntStream.range(0, TIMED_RUNS)
                .mapToDouble(run -> time(plan(2 * count + run), Duration.ofMillis(10))));
        System.out.printf(
                Locale.ROOT,
                "%nA warm run of 1,000 imputations, from submission to report: %.3f s. The engine alone, on one thread: %.3f s. The target: %.3f s.%n",
                seconds,
                engine,
                3 * engine + 0.5);
    }

    private void secondSampler() throws Exception {
        String plan = Sample.plan("\"imputations\": 100, \"iterations\": 6000000");
        int[] cores = Processes.allowedCores();
        Processes.pin(cluster.service("sampler"), cores[0]);
        double one = warmTime(plan);
        Service second = cluster.add("sampler", Map.of());
        cluster.awaitReady();
        cluster.kafka().awaitMembers("sampler-large", 2);
        Processes.pin(second, cores[1]);
        double two = warmTime(plan);
        System.out.printf(
                Locale.ROOT,
                "%nA sampler-bound run: %.2f s on one sampler, %.2f s on two, each on its own core: %.2f times faster. The target: 1.6.%n",
                one,
                two,
                one / two);
    }

    /**
     * A new replica spends its first run compiling, on the core that it is pinned to. Asking seldom matters too: with a
     * sampler on every core, whatever answers takes its time from them.
     */
    private double warmTime(String plan) {
        double[] seconds = IntStream.range(0, 4)
                .mapToDouble(run -> time(plan, Duration.ofMillis(200)))
                .toArray();
        return median(Arrays.stream(seconds).skip(1));
    }

    private double time(String plan, Duration betweenPolls) {
        long start = System.nanoTime();
        String id = runs.submit(plan, Sample.DATA);
        Project.await("the end of run " + id).pollInterval(betweenPolls).until(() -> runs.hasEnded(id));
        assertThat(runs.file(id, "results.json").status()).isEqualTo(200);
        return secondsSince(start);
    }

    private void awaitSucceeded(int wanted) {
        for (long done = succeeded(); done < wanted; ) {
            long before = done;
            done = Project.await("another run")
                    .pollDelay(Duration.ofMillis(500))
                    .until(this::succeeded, now -> now > before);
        }
    }

    private long succeeded() {
        return cluster.database().number("select count(*) from ingest.run where state = 'SUCCEEDED'");
    }

    private List<Double> heaps() {
        return Cluster.SERVICES.stream()
                .map(cluster::service)
                .map(Processes::liveMegabytes)
                .toList();
    }

    /** Each has its own seed, so that no service has it in a cache. */
    private static String plan(int seed) {
        return Sample.plan("\"imputations\": 1000, \"seed\": " + seed);
    }

    private static double engineSeconds() {
        var data = new Uploads(Source.of("trial.csv", Sample.DATA.getBytes(UTF_8)));
        Study checked = Intake.read(Source.of("plan.json", plan(1).getBytes(UTF_8)), named -> data, Limits.DEFAULT)
                .study();
        double[] seconds = new double[3 * TIMED_RUNS];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            LocalRun.run(Study.of(checked.plan(), checked.trial()), 1, (done, total) -> {});
            seconds[run] = secondsSince(start);
        }
        return median(DoubleStream.of(seconds).skip(2L * TIMED_RUNS));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static double secondsSince(long start) {
        return (double) (System.nanoTime() - start) * 1e-9;
    }
}
