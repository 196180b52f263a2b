package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Kills every part of a busy deployment, and then {@code lacuna serve}, and checks that no run is the worse for it. */
final class FaultDrill {
    static final String QUICK_JVM = "-Xmx256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private static final int LONGEST_PAUSE_MILLIS = 1200;
    private static final long START = System.nanoTime();

    private final Path dir;
    private final Form form;
    private final Random random;
    private final List<Sample> samples = new ArrayList<>();

    /** @param wave how many are killed before all may recover */
    private record Form(int inFlight, int killsOfEach, int wave, int killsOfServe, int mostCrashes) {
        static final Form FULL = new Form(200, 5, 3, 5, 5);
        static final Form SHORT = new Form(16, 1, 6, 1, 1);
    }

    private FaultDrill(Path dir, Form form, long seed) {
        this.dir = dir;
        this.form = form;
        random = new Random(seed);
    }

    /** Takes an empty directory, "full" or "short", and a seed. */
    public static void main(String[] arguments) {
        Cluster.quietLibraries();
        Form form = arguments[1].equals("short") ? Form.SHORT : Form.FULL;
        Project.exitAfter(() -> new FaultDrill(Path.of(arguments[0]), form, Long.parseLong(arguments[2])).run());
    }

    private void run() throws Exception {
        // One round, several rounds, refits, and the large lane.
        for (String inference : List.of(
                "\"imputations\": 200, \"iterations\": 4000",
                "\"imputations\": {\"mcse\": 0.02}, \"iterations\": 4000",
                "\"method\": \"conditional-mean\"",
                "\"imputations\": 400, \"iterations\": 16000")) {
            samples.add(Sample.of(dir, inference));
        }
        var settings = Map.of(
                Cluster.JVM_OPTIONS,
                QUICK_JVM,
                "LACUNA_RUNS_MAX_UNFINISHED",
                String.valueOf(form.inFlight()),
                "LACUNA_RUNS_LARGE_WORK",
                "10000000");
        try (var cluster = new Cluster(dir.resolve("services"), settings)) {
            Runs runs = cluster.startServices();
            killEveryPart(cluster, runs);
            new PoisonDrill(cluster, runs, samples).run(form.mostCrashes());
        }
        try (var cluster = new Cluster(dir.resolve("serve"), settings)) {
            killServe(cluster);
        }
    }

    private void killEveryPart(Cluster cluster, Runs runs) throws Exception {
        var victims = new ArrayList<String>();
        for (int round = 0; round < form.killsOfEach(); round++) {
            var all = new ArrayList<>(Cluster.SERVICES);
            all.addAll(List.of("broker", "database"));
            Collections.shuffle(all, random);
            victims.addAll(all);
        }
        try (var traffic = new Traffic(runs, cluster.kafka(), samples)) {
            traffic.awaitFullAndMoving();
            for (int from = 0; from < victims.size(); from += form.wave()) {
                String joining = Cluster.SERVICES.get(random.nextInt(Cluster.SERVICES.size()));
                say("A replica of " + joining + " joins.");
                Service replica = cluster.add(joining, Map.of());
                for (String name : victims.subList(from, from + form.wave())) {
                    killAndStart(cluster, name);
                }
                cluster.awaitReady();
                traffic.awaitFullAndMoving();
                say("The replica leaves.");
                cluster.remove(replica);
            }
            say("After " + victims.size() + " kills, all " + traffic.verify() + " runs have the bytes of lacuna run.");
        }
        assertThat(cluster.kafka().read("large-imputations", batch -> true)).isNotEmpty();
    }

    private void killServe(Cluster cluster) throws Exception {
        try (var traffic = new Traffic(cluster.startServe(), null, samples)) {
            for (int kill = 0; kill < form.killsOfServe(); kill++) {
                traffic.awaitFullAndMoving();
                killAndStart(cluster, "serve");
                cluster.awaitReady();
            }
            say("All " + traffic.verify() + " runs of serve have the bytes of lacuna run.");
        }
    }

    private void killAndStart(Cluster cluster, String name) throws InterruptedException {
        Thread.sleep(random.nextInt(LONGEST_PAUSE_MILLIS));
        say("kill -9 " + name);
        cluster.part(name).kill();
        Thread.sleep(random.nextInt(LONGEST_PAUSE_MILLIS));
        cluster.part(name).start();
    }

    static void say(String news) {
        System.out.printf(Locale.ROOT, "%4.0f s  %s%n", (double) (System.nanoTime() - START) * 1e-9, news);
    }
}
