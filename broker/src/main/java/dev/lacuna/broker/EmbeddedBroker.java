package dev.lacuna.broker;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** One Kafka node, both broker and KRaft controller, on loopback. Its records outlive it in its directory. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";
    /** A record of 10 MB, with room for its key and headers. */
    private static final int MAX_BATCH_BYTES = 11 << 20;

    private final KafkaRaftServer server;
    private final int port;

    private EmbeddedBroker(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /**
     * Returns once clients can connect.
     *
     * @param dir made if absent; a directory that a broker used before is resumed
     * @param port for clients, or 0 for any free one
     * @throws UncheckedIOException if the port is taken or the directory cannot be written
     */
    public static EmbeddedBroker start(Path dir, int port) {
        return start(dir, port, "PLAINTEXT", Map.of());
    }

    /** As {@link #start(Path, int)}, but clients must speak TLS and log in. */
    public static EmbeddedBroker start(Path dir, int port, SaslSsl security) {
        return start(dir, port, SaslSsl.PROTOCOL, security.brokerSettings());
    }

    private static EmbeddedBroker start(Path dir, int port, String protocol, Map<String, String> security) {
        int clientPort;
        int controllerPort;
        // Both are held at once, so that the system cannot hand out the same port twice.
        try (ServerSocket clients = bind(port);
                ServerSocket controller = bind(0)) {
            clientPort = clients.getLocalPort();
            controllerPort = controller.getLocalPort();
            formatIfNew(dir);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot start Kafka on port " + port + " in " + dir, e);
        }
        var server = new KafkaRaftServer(config(dir, clientPort, controllerPort, protocol, security), Time.SYSTEM);
        server.startup();
        return new EmbeddedBroker(server, clientPort);
    }

    public String bootstrapServers() {
        return HOST + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static ServerSocket bind(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
    }

    private static void formatIfNew(Path dir) throws IOException {
        if (Files.exists(dir.resolve("meta.properties"))) {
            return;
        }
        String path = Files.createDirectories(dir).toAbsolutePath().toString();
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(path)
                    .setMetadataLogDirectory(path)
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        } catch (Exception e) {
            throw new IOException("Kafka could not format its directory", e);
        }
    }

    private static KafkaConfig config(
            Path dir, int clientPort, int controllerPort, String protocol, Map<String, String> security) {
        String clients = protocol + "://" + HOST + ":" + clientPort;
        String controller = HOST + ":" + controllerPort;
        var settings = new Properties();
        settings.putAll(security);
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", String.valueOf(NODE));
        settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
        settings.setProperty("controller.listener.names", CONTROLLER);
        settings.setProperty(
                "listener.security.protocol.map", protocol + ":" + protocol + "," + CONTROLLER + ":PLAINTEXT");
        settings.setProperty("listeners", clients + "," + CONTROLLER + "://" + controller);
        settings.setProperty("advertised.listeners", clients);
        settings.setProperty("log.dirs", dir.toAbsolutePath().toString());
        settings.setProperty("message.max.bytes", String.valueOf(MAX_BATCH_BYTES));

        // One node: nothing to replicate to, and no other member of a group to wait for.
        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("offsets.topic.num.partitions", "1");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");
        // After a crash the controller refuses the new broker until the old one's session has run out.
        settings.setProperty("broker.heartbeat.interval.ms", "500");
        settings.setProperty("broker.session.timeout.ms", "6000");

        // The defaults suit a machine of its own; the cleaner alone would take 128 MB of the shared heap.
        settings.setProperty("log.cleaner.dedupe.buffer.size", String.valueOf(4 << 20));
        settings.setProperty("num.network.threads", "2");
        settings.setProperty("num.io.threads", "2");
        settings.setProperty("background.threads", "2");
        return KafkaConfig.fromProps(settings, false);
    }
}
