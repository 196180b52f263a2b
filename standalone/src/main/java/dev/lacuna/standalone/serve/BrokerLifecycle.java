package dev.lacuna.standalone.serve;

import dev.lacuna.broker.EmbeddedBroker;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Starts the broker before any service connects to it, and stops it after the last has left. */
@Singleton
final class BrokerLifecycle {
    static final String PORT = "lacuna.serve.kafka-port";
    static final String DATA_DIR = "lacuna.data-dir";

    private final Path dir;
    private final int port;
    private @Nullable EmbeddedBroker broker;

    BrokerLifecycle(@ConfigProperty(name = DATA_DIR) Path dataDir, @ConfigProperty(name = PORT) int port) {
        this.dir = dataDir.resolve("kafka");
        this.port = port;
    }

    void start(@Observes @Priority(1) StartupEvent event) {
        broker = EmbeddedBroker.start(dir, port);
    }

    @PreDestroy
    void stop() {
        if (broker != null) {
            broker.close();
        }
    }
}
