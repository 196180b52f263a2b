package dev.lacuna.platform.store;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Opens the database that the settings name. There is no default, since all the services must share one. */
@Singleton
class DatabaseProducer {

    @Produces
    @Singleton
    @Startup
    Database open(
            @ConfigProperty(name = "lacuna.database.url") Optional<String> url,
            @ConfigProperty(name = "lacuna.database.user") Optional<String> user,
            @ConfigProperty(name = "lacuna.database.password") Optional<String> password,
            @ConfigProperty(name = "lacuna.database.connections") int connections,
            @ConfigProperty(name = "lacuna.data-dir") Optional<String> dataDirectory) {
        String chosen = url.or(() -> dataDirectory.map(Path::of).map(Database::h2Url))
                .orElseThrow(() -> new IllegalStateException(
                        "Set lacuna.database.url (LACUNA_DATABASE_URL) for PostgreSQL, or lacuna.data-dir for H2."));
        return new Database(chosen, user.orElse(null), password.orElse(null), connections);
    }

    void close(@Disposes Database database) {
        database.close();
    }
}
