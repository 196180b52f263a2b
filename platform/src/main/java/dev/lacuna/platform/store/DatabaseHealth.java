package dev.lacuna.platform.store;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service is not ready while its database is away. It stays live, since a restart would not help. */
@Readiness
@Singleton
class DatabaseHealth implements HealthCheck {
    private static final String NAME = "database";

    private final Database database;

    DatabaseHealth(Database database) {
        this.database = database;
    }

    @Override
    public HealthCheckResponse call() {
        try {
            database.run(transaction -> transaction.exists("select 1"));
            return HealthCheckResponse.up(NAME);
        } catch (StoreException e) {
            return HealthCheckResponse.down(NAME);
        }
    }
}
