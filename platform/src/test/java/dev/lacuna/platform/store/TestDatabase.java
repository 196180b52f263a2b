package dev.lacuna.platform.store;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.UUID;

/** The two databases that every store test runs on. */
public enum TestDatabase {
    H2,
    POSTGRESQL;

    private static EmbeddedPostgres postgres;

    /** An empty database. */
    public Database create(Path dir) throws SQLException {
        if (this == H2) {
            return new Database(Database.h2Url(dir), null, null, 4);
        }
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        try (var connection = server().getPostgresDatabase().getConnection();
                var statement = connection.createStatement()) {
            statement.execute("create database " + name);
        }
        return new Database(server().getJdbcUrl("postgres", name), null, null, 4);
    }

    /** One server for all of a module's tests. It stops itself when the JVM does. */
    private static synchronized EmbeddedPostgres server() {
        if (postgres == null) {
            try {
                postgres = EmbeddedPostgres.builder()
                        .setServerConfig("listen_addresses", "127.0.0.1")
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return postgres;
    }
}
