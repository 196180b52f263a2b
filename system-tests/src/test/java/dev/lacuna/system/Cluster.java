package dev.lacuna.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Unlike a {@link Deployment}, every part of it is a process that can be killed, and one that exits is restarted. */
final class Cluster implements AutoCloseable {
    /** The JVM reads this variable last, so it overrides the command line. */
    static final String JVM_OPTIONS = "_JAVA_OPTIONS";

    static final List<String> SERVICES = List.of("ingest", "sampler", "imputation", "reporting");

    private final Path dir;
    private final Map<String, String> environment;
    private final List<Victim> running = new CopyOnWriteArrayList<>();
    private final Map<String, Victim> parts = new HashMap<>();
    private final Thread cleanUp = new Thread(() -> running.forEach(Victim::kill));
    private int logs;
    private Kafka kafka;

    /** Nothing runs yet. Logs and data go to the directory. */
    Cluster(Path dir, Map<String, String> settings) throws IOException {
        this.dir = Files.createDirectories(dir);
        environment = new HashMap<>(settings);
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** For a JVM that is not a service, and so has no logging settings. */
    static void quietLibraries() {
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        Logger.getLogger("").setLevel(Level.OFF);
    }

    /** The broker, the database and one replica of each service. */
    Runs startServices() throws IOException {
        int brokerPort = lastingPort(20_000);
        int databasePort = lastingPort(26_000);
        environment.put("KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + brokerPort);
        environment.put("LACUNA_DATABASE_URL", "jdbc:postgresql://127.0.0.1:" + databasePort + "/postgres");
        environment.put("LACUNA_DATABASE_USER", "postgres");
        parts.put(
                "broker",
                start(new BrokerProcess(brokerDirectory(), brokerPort, log("broker"), environment.get(JVM_OPTIONS))));
        parts.put("database", start(new DatabaseProcess(dir.resolve("postgres"), databasePort, log("database"))));
        for (String name : SERVICES) {
            parts.put(name, add(name, Map.of()));
        }
        awaitReady();
        kafka = new Kafka("127.0.0.1:" + brokerPort, "lacuna.", Map.of());
        return new Runs(service("ingest").http(), service("reporting").http());
    }

    Runs startServe() throws IOException {
        String data = dir.resolve("data").toString();
        var serve = new Service(
                "standalone", environment, log("serve"), "serve", "--port", "0", "--kafka-port", "0", "--dir", data);
        parts.put("serve", start(serve));
        awaitReady();
        return new Runs(serve.http(), serve.http());
    }

    /** Starts one more replica, without waiting for it. */
    Service add(String name, Map<String, String> settings) throws IOException {
        var all = new HashMap<>(environment);
        all.putAll(settings);
        return start(new Service(name + "-service", all, log(name)));
    }

    /** SIGTERM. */
    void remove(Service replica) {
        replica.stop();
        running.remove(replica);
    }

    void awaitReady() {
        Project.await("every process is ready; see " + dir).until(() -> {
            restartExited();
            return running.stream().allMatch(Victim::isReady);
        });
    }

    /** As an orchestrator would. Gives how many there were. */
    int restartExited() {
        List<Victim> exited =
                running.stream().filter(part -> part.processes().isEmpty()).toList();
        for (Victim part : exited) {
            System.out.println("A process has exited by itself, and is started again.");
            part.start();
        }
        return exited.size();
    }

    Victim part(String name) {
        return parts.get(name);
    }

    Service service(String name) {
        return (Service) part(name);
    }

    DatabaseProcess database() {
        return (DatabaseProcess) part("database");
    }

    Kafka kafka() {
        return kafka;
    }

    Path brokerDirectory() {
        return dir.resolve("kafka");
    }

    private <T extends Victim> T start(T part) {
        part.start();
        running.add(part);
        return part;
    }

    private Path log(String name) {
        return dir.resolve(logs++ + "-" + name + ".log");
    }

    /** Below the ports that the system hands out, so that no connection takes it while its server is dead. */
    private static int lastingPort(int from) {
        for (int tries = 1; ; tries++) {
            int port = from + ThreadLocalRandom.current().nextInt(6000);
            try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException e) {
                if (tries == 100) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }

    @Override
    public void close() {
        if (kafka != null) {
            kafka.close();
        }
        running.forEach(Victim::kill);
        Runtime.getRuntime().removeShutdownHook(cleanUp);
    }
}
