package dev.lacuna.standalone.serve;

import dev.lacuna.platform.errors.Causes;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.microprofile.config.ConfigProvider;

/** Checks what a user can get wrong, then starts Quarkus. */
public final class Server {
    private static final String HOST = "127.0.0.1";

    /** A port of 0 means any free one. */
    public record Settings(int port, int kafkaPort, Path dir, boolean debug) {}

    private Server() {}

    /** Serves until the process is told to stop. */
    public static void run(Settings settings) throws IOException {
        try (var unused = DataDirectory.lock(settings.dir())) {
            configure(settings);
            var failure = new AtomicReference<Throwable>();
            Quarkus.run(Ready.class, (status, thrown) -> failure.set(thrown));
            Throwable thrown = failure.get();
            if (thrown != null) {
                throw new IOException("The services could not start", Causes.root(thrown));
            }
        }
    }

    private static void configure(Settings settings) throws IOException {
        // Both are held at once, so that they cannot be the same port.
        try (ServerSocket http = bind(settings.port(), "--port");
                ServerSocket kafka = bind(settings.kafkaPort(), "--kafka-port")) {
            System.setProperty("quarkus.http.port", String.valueOf(http.getLocalPort()));
            System.setProperty(BrokerLifecycle.PORT, String.valueOf(kafka.getLocalPort()));
            System.setProperty("kafka.bootstrap.servers", HOST + ":" + kafka.getLocalPort());
        }
        System.setProperty(
                BrokerLifecycle.DATA_DIR, settings.dir().toAbsolutePath().toString());
        // The default, /tmp/uploads, belongs to whichever user made it first.
        System.setProperty(
                "quarkus.http.body.uploads-directory",
                settings.dir().toAbsolutePath().resolve("uploads").toString());
        if (settings.debug()) {
            System.setProperty("lacuna.serve.stack-traces", "%e");
        }
    }

    private static ServerSocket bind(int port, String option) throws IOException {
        try {
            return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new IOException("Cannot listen on port " + port + " (choose another with " + option + ")", e);
        }
    }

    /** Runs once every service has started. */
    static final class Ready implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            var config = ConfigProvider.getConfig();
            System.out.println(
                    "Lacuna is ready at http://" + HOST + ":" + config.getValue("quarkus.http.port", String.class)
                            + ", with Kafka at " + config.getValue("kafka.bootstrap.servers", String.class));
            Quarkus.waitForExit();
            return 0;
        }
    }
}
