package dev.lacuna.ingest.web;

import dev.lacuna.platform.access.Directories;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Keeps this process's own directory of uploads private, and removes it. One that a setting names is left as it is. */
@Singleton
class UploadDirectory {
    private static final Logger LOG = Logger.getLogger(UploadDirectory.class);

    private final Path directory;
    private final boolean own;

    UploadDirectory(
            @ConfigProperty(name = "quarkus.http.body.uploads-directory") String name,
            @ConfigProperty(name = "quarkus.uuid") String process) {
        directory = Path.of(name);
        own = name.endsWith(process);
    }

    void restrict(@Observes StartupEvent start) throws IOException {
        if (own) {
            Directories.makePrivate(directory);
        }
    }

    void remove(@Observes ShutdownEvent stop) {
        try {
            if (own) {
                Files.deleteIfExists(directory);
            }
        } catch (IOException e) {
            LOG.warnf("Unfinished uploads remain in %s", directory);
        }
    }
}
